# macdeployqt also copies Assimp and the other libraries that the program links.
set(CPACK_GENERATOR DragNDrop)
set(CPACK_DMG_VOLUME_NAME Facetry)
