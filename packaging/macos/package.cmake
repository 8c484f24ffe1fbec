set(icon ${CMAKE_CURRENT_LIST_DIR}/facetry.icns)
configure_file(macos/Info.plist.in Info.plist @ONLY)
set_target_properties(facetry PROPERTIES MACOSX_BUNDLE ON OUTPUT_NAME Facetry
                      MACOSX_BUNDLE_INFO_PLIST ${CMAKE_CURRENT_BINARY_DIR}/Info.plist INSTALL_RPATH_USE_LINK_PATH ON)
install(TARGETS facetry BUNDLE DESTINATION .)
install(FILES ${icon} ${PROJECT_SOURCE_DIR}/LICENSE DESTINATION Facetry.app/Contents/Resources)
# macdeployqt also copies any other shared library that the program links.
deploy_qt()
# It rewrites their paths, which breaks the signatures without which Apple silicon runs nothing.
install(CODE [[
  execute_process(COMMAND codesign --force --deep --sign - "$ENV{DESTDIR}${CMAKE_INSTALL_PREFIX}/Facetry.app" COMMAND_ERROR_IS_FATAL ANY)
]])

set(CPACK_GENERATOR DragNDrop)
set(CPACK_DMG_VOLUME_NAME Facetry)
