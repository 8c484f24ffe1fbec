# windeployqt brings Qt. This brings Assimp and the other libraries, from the folders on the PATH.
install(TARGETS facetry RUNTIME_DEPENDENCIES
  PRE_EXCLUDE_REGEXES "^api-ms-" "^ext-ms-" "^[Qq]t6" POST_EXCLUDE_REGEXES "[Ss]ystem32" DIRECTORIES $ENV{PATH}
  RUNTIME DESTINATION ${CMAKE_INSTALL_BINDIR})
install(FILES ${PROJECT_SOURCE_DIR}/LICENSE DESTINATION .)

set(CPACK_GENERATOR NSIS)
set(CPACK_PACKAGE_INSTALL_DIRECTORY Facetry)
set(CPACK_PACKAGE_EXECUTABLES facetry Facetry)
set(CPACK_NSIS_DISPLAY_NAME Facetry)
set(CPACK_NSIS_MODIFY_PATH ON)
set(CPACK_NSIS_ENABLE_UNINSTALL_BEFORE_INSTALL ON)

# Documents open in Facetry. For models it only joins the Open With list.
set(CPACK_NSIS_EXTRA_INSTALL_COMMANDS [[
  WriteRegStr HKCR "Facetry.Model" "" "3D model"
  WriteRegStr HKCR "Facetry.Model\shell\open\command" "" '"$INSTDIR\bin\facetry.exe" "%1"'
  WriteRegStr HKCR ".facetry" "" "Facetry.Model"
]])
set(CPACK_NSIS_EXTRA_UNINSTALL_COMMANDS [[
  DeleteRegKey HKCR "Facetry.Model"
  DeleteRegKey HKCR ".facetry"
]])
foreach(extension 3ds 3mf dae fbx glb gltf obj off ply stl)
  set(key "HKCR \".${extension}\\OpenWithProgids\" \"Facetry.Model\"")
  string(APPEND CPACK_NSIS_EXTRA_INSTALL_COMMANDS "  WriteRegStr ${key} \"\"\n")
  string(APPEND CPACK_NSIS_EXTRA_UNINSTALL_COMMANDS "  DeleteRegValue ${key}\n")
endforeach()
