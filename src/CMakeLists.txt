if(MSVC)
  add_compile_options(/W3 $<$<BOOL:${FACETRY_WERROR}>:/WX>)
else()
  # Aggregates here rely on default member values. Sign conversion is not part of GCC's -Wconversion in C++.
  add_compile_options(-Wall -Wextra -Wconversion -Wno-sign-conversion -Wno-missing-field-initializers
                      $<$<BOOL:${FACETRY_WERROR}>:-Werror>)
endif()

# In a unity batch, the compiler runs out of room to inline the vector arithmetic of the inner loops.
add_compile_definitions($<$<CONFIG:Release>:GLM_FORCE_INLINE>)

# One library to a folder. Each sees only its own headers and those of the layers that it links, through a
# link named after it, so that an include in the wrong direction fails to build.
function(facetry_layer name)
  cmake_parse_arguments(LAYER "" "" "PUBLIC;PRIVATE" ${ARGN})
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${name}/*.cpp ${name}/*.h)
  add_library(facetry_${name} STATIC ${sources})
  set(includes ${PROJECT_BINARY_DIR}/include/${name})
  file(MAKE_DIRECTORY ${includes})
  file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR}/${name} ${includes}/${name} SYMBOLIC RESULT failure)
  if(failure)
    set(includes ${CMAKE_CURRENT_SOURCE_DIR})
  endif()
  target_include_directories(facetry_${name} PUBLIC ${includes})
  target_link_libraries(facetry_${name} PUBLIC ${LAYER_PUBLIC} PRIVATE ${LAYER_PRIVATE})
endfunction()

function(facetry_resources target folder)
  file(GLOB_RECURSE files CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/${folder}/*)
  qt_add_resources(${target} ${folder} PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${files})
endfunction()

facetry_layer(base PUBLIC Qt6::Core Threads::Threads)
facetry_layer(geometry PUBLIC facetry_base glm::glm PRIVATE embree meshoptimizer::meshoptimizer facetry_stb)
target_compile_definitions(facetry_geometry PUBLIC GLM_ENABLE_EXPERIMENTAL)
if(embree_VERSION VERSION_GREATER_EQUAL 4)
  target_compile_definitions(facetry_geometry PRIVATE FACETRY_EMBREE_4)
endif()
if(CMAKE_CXX_FLAGS_DEBUG MATCHES -fsanitize)
  # Unoptimised and under the sanitizers, one Simplify would take minutes.
  target_compile_options(facetry_geometry PRIVATE -O1)
endif()
facetry_layer(scene PUBLIC facetry_geometry Qt6::Gui)
facetry_layer(io PUBLIC facetry_scene PRIVATE assimp::assimp draco::draco meshoptimizer::meshoptimizer FastFloat::fast_float OpenEXR::OpenEXR
              facetry_stb plain::zip plain::squish pugixml::pugixml GIF::GIF JPEG::JPEG ZLIB::ZLIB)
if(FACETRY_SANITIZE_IO)
  set(sanitizers -fsanitize=address,undefined,float-cast-overflow)
  target_compile_options(facetry_io PRIVATE -O0 -g1 ${sanitizers} -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS)
  target_link_options(facetry_io INTERFACE ${sanitizers})
endif()
facetry_layer(editor PUBLIC facetry_io)
set_target_properties(facetry_editor PROPERTIES AUTOMOC ON)
if(NOT FACETRY_GUI)
  return()
endif()

facetry_layer(render PUBLIC facetry_scene Qt6::OpenGL)
facetry_resources(facetry_render shaders)
if(CMAKE_SYSTEM_NAME STREQUAL Linux)
  find_package(OpenGL REQUIRED COMPONENTS EGL)
  target_link_libraries(facetry_render PRIVATE OpenGL::EGL)
endif()

facetry_layer(ui PUBLIC facetry_editor facetry_render Qt6::OpenGLWidgets PRIVATE Qt6::Svg)
set_target_properties(facetry_ui PROPERTIES AUTOMOC ON)
file(GLOB forms CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/forms/*.ui)
qt_wrap_ui(form_headers ${forms})
add_custom_target(facetry_forms DEPENDS ${form_headers})
add_dependencies(facetry_ui facetry_forms)
target_include_directories(facetry_ui SYSTEM PUBLIC ${CMAKE_CURRENT_BINARY_DIR})
facetry_resources(facetry_ui resources)
file(GLOB manual CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*.md ${PROJECT_SOURCE_DIR}/docs/pictures/*.[jp][pn]g)
qt_add_resources(facetry_ui manual PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${manual})
file(GLOB catalogues CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/translations/*.ts)
qt_add_translation(compiled_catalogues ${catalogues} OPTIONS -silent)
qt_add_resources(facetry_ui translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled_catalogues})
if(WIN32 OR APPLE)
  # macdeployqt brings none of Qt's own catalogues, and windeployqt renames them.
  set(qt_translations ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_TRANSLATIONS})
  qt_add_resources(facetry_ui qt_translations PREFIX /translations BASE ${qt_translations}
                   FILES ${qt_translations}/qtbase_de.qm ${qt_translations}/qtbase_ja.qm)
endif()

facetry_layer(cli PUBLIC facetry_io PRIVATE facetry_ui)
target_compile_definitions(facetry_cli PUBLIC FACETRY_VERSION="${PROJECT_VERSION}")

add_executable(facetry main.cpp)
target_link_libraries(facetry PRIVATE facetry_cli)
