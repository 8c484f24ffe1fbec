cmake_minimum_required(VERSION 3.25)
project(Facetry VERSION 1.4.0 DESCRIPTION "A 3D viewer for comparing, painting and exporting faceted shading" LANGUAGES CXX)

option(FACETRY_WERROR "Treat warnings in src/ as errors" OFF)
option(FACETRY_GUI "Build the renderer and the window; without it, only the layers below and their tests" ON)
option(FACETRY_TESTS "Build the tests" OFF)
option(FACETRY_SANITIZE_IO "Build only src/io under ASan and UBSan" OFF)
option(FACETRY_FUZZ "Build the libFuzzer targets (needs Clang)" OFF)
set(FACETRY_MODELS "" CACHE PATH "A folder of third-party models with an expected.tsv; their tests skip without it")

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

if(WIN32)
  add_compile_definitions(NOMINMAX)
endif()
if(MSVC)
  add_compile_options(/utf-8 /bigobj)
  # Readers recurse down to limits::Nesting, and Windows gives a thread one megabyte.
  add_link_options(/STACK:8388608)
endif()

find_program(CCACHE_PROGRAM ccache)
if(CCACHE_PROGRAM)
  # Relative paths let every checkout share one cache.
  set(CMAKE_CXX_COMPILER_LAUNCHER ${CMAKE_COMMAND} -E env CCACHE_BASEDIR=${PROJECT_SOURCE_DIR} CCACHE_NOHASHDIR=1 ${CCACHE_PROGRAM})
endif()

find_package(Qt6 6.4 REQUIRED COMPONENTS Core Gui Widgets OpenGL OpenGLWidgets Svg LinguistTools)
# Asked for a version, Assimp's package refuses every later major one.
find_package(assimp REQUIRED)
if(assimp_VERSION VERSION_LESS 5.2)
  message(FATAL_ERROR "Facetry needs Assimp 5.2 or later, and found ${assimp_VERSION}.")
endif()
find_package(glm REQUIRED)
find_package(meshoptimizer REQUIRED)
find_package(draco REQUIRED)
find_package(embree REQUIRED)
find_package(FastFloat REQUIRED)
find_package(OpenEXR 3 REQUIRED)
find_package(pugixml REQUIRED)
find_package(GIF 5 REQUIRED)
find_package(JPEG REQUIRED) # libjpeg-turbo, which can skip rows
find_package(ZLIB REQUIRED)
find_package(Threads REQUIRED)

# These have no CMake package that every system shares.
function(find_plain_library name header)
  find_path(${name}_INCLUDE_DIR ${header} REQUIRED)
  find_library(${name}_LIBRARY NAMES ${name} REQUIRED)
  add_library(plain::${name} INTERFACE IMPORTED)
  target_include_directories(plain::${name} INTERFACE ${${name}_INCLUDE_DIR})
  target_link_libraries(plain::${name} INTERFACE ${${name}_LIBRARY})
endfunction()
find_plain_library(squish squish.h)
find_plain_library(zip zip.h) # Debian 12's minizip misreads Zip64.

# Debian builds stb as a library. Elsewhere it is a header, whose code goes into a file of our own.
find_path(STB_INCLUDE_DIR stb_image.h PATH_SUFFIXES stb REQUIRED)
find_library(STB_LIBRARY stb)
if(STB_LIBRARY)
  add_library(facetry_stb INTERFACE)
  target_link_libraries(facetry_stb INTERFACE ${STB_LIBRARY})
else()
  string(CONCAT stb_code "#define STB_IMAGE_IMPLEMENTATION\n#include <stb_image.h>\n"
       "#define STB_RECT_PACK_IMPLEMENTATION\n#include <stb_rect_pack.h>\n")
  file(CONFIGURE OUTPUT stb.cpp CONTENT "${stb_code}")
  add_library(facetry_stb STATIC ${PROJECT_BINARY_DIR}/stb.cpp)
  target_include_directories(facetry_stb PRIVATE ${STB_INCLUDE_DIR})
endif()
target_include_directories(facetry_stb SYSTEM INTERFACE ${STB_INCLUDE_DIR})

add_subdirectory(src)
if(FACETRY_TESTS OR FACETRY_FUZZ)
  enable_testing()
  add_subdirectory(tests)
endif()
if(FACETRY_GUI)
  add_subdirectory(packaging)
endif()
