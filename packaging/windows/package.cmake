enable_language(RC)
configure_file(windows/facetry.rc.in facetry.rc @ONLY)

# A program either has a console or has none. A shell prefers .com to .exe, so the commands print and are waited for,
# and a double click opens no console.
add_executable(facetry_console ${PROJECT_SOURCE_DIR}/src/main.cpp)
target_link_libraries(facetry_console PRIVATE facetry_cli)
set_target_properties(facetry_console PROPERTIES OUTPUT_NAME facetry SUFFIX .com PDB_NAME facetry_console)
set_target_properties(facetry PROPERTIES WIN32_EXECUTABLE ON)
foreach(program facetry facetry_console)
  target_sources(${program} PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/facetry.rc)
  # The resource script holds the manifest.
  target_link_options(${program} PRIVATE $<$<CXX_COMPILER_ID:MSVC>:/MANIFEST:NO>)
endforeach()

# windeployqt brings Qt. This brings Assimp and the other libraries, from beside the program or from the PATH.
cmake_path(CONVERT "$ENV{PATH}" TO_CMAKE_PATH_LIST library_folders)
install(TARGETS facetry facetry_console RUNTIME_DEPENDENCIES
  PRE_EXCLUDE_REGEXES "^api-ms-" "^ext-ms-" "^[Qq]t6" POST_EXCLUDE_REGEXES "[Ss]ystem32" DIRECTORIES ${library_folders}
  RUNTIME DESTINATION ${CMAKE_INSTALL_BINDIR})
deploy_qt()
include(InstallRequiredSystemLibraries)
install(FILES ${PROJECT_SOURCE_DIR}/LICENSE ${PROJECT_SOURCE_DIR}/CHANGELOG.md DESTINATION .)

set(CPACK_GENERATOR NSIS ZIP)
set(CPACK_PACKAGE_INSTALL_DIRECTORY Facetry)
set(CPACK_PACKAGE_EXECUTABLES facetry Facetry)
set(CPACK_NSIS_DISPLAY_NAME Facetry)
set(CPACK_NSIS_MUI_ICON ${CMAKE_CURRENT_LIST_DIR}/facetry.ico)
set(CPACK_NSIS_INSTALLED_ICON_NAME [[bin\facetry.exe]])
set(CPACK_NSIS_MODIFY_PATH ON)
set(CPACK_NSIS_ENABLE_UNINSTALL_BEFORE_INSTALL ON)

# Documents open in Facetry. For models it only joins the Open With list.
set(CPACK_NSIS_EXTRA_INSTALL_COMMANDS [[
  WriteRegStr HKCR "Facetry.Model" "" "3D model"
  WriteRegStr HKCR "Facetry.Model\shell\open\command" "" '"$INSTDIR\bin\facetry.exe" "%1"'
  WriteRegStr HKCR "Facetry.Model\DefaultIcon" "" "$INSTDIR\bin\facetry.exe,0"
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
