find_package(Qt6 6.4 REQUIRED COMPONENTS Test)
find_plain_library(rapidcheck rapidcheck.h)
# Test code is long and runs once, so it is not worth optimising.
add_compile_options($<$<CXX_COMPILER_ID:GNU,Clang>:-O0>)

file(GLOB support_sources CONFIGURE_DEPENDS support/*.cpp)
add_library(test_support STATIC ${support_sources})
target_include_directories(test_support PUBLIC .)
target_link_libraries(test_support PUBLIC facetry_editor Qt6::Test PRIVATE plain::rapidcheck plain::zip)

add_library(fuzzed_readers STATIC fuzz/readers.cpp)
target_link_libraries(fuzzed_readers PUBLIC test_support PRIVATE pugixml::pugixml)
if(FACETRY_FUZZ)
  add_executable(fuzzer fuzz/entry.cpp)
  target_link_libraries(fuzzer PRIVATE fuzzed_readers)
  target_link_options(fuzzer PRIVATE -fsanitize=fuzzer)
  return()
endif()

# One executable to a folder, and one CTest entry to each NAME_test.cpp in it.
function(facetry_tests folder)
  file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp)
  if(WIN32)
    # It limits the size of a child's files.
    list(FILTER sources EXCLUDE REGEX interrupted_saves)
  endif()
  add_executable(${folder}_tests ${sources})
  set_target_properties(${folder}_tests PROPERTIES AUTOMOC ON)
  target_link_libraries(${folder}_tests PRIVATE test_support)
  if(CMAKE_CXX_FLAGS_DEBUG MATCHES -fsanitize=thread)
    target_sources(${folder}_tests PRIVATE sanitizers/separate_clone.cpp)
  endif()
  list(FILTER sources INCLUDE REGEX "_test.cpp$")
  foreach(source ${sources})
    string(REGEX REPLACE ".*/(.*)_test.cpp" "\\1" name ${source})
    facetry_test(${name} ${ARGN} $<TARGET_FILE:${folder}_tests> ${name})
    if(folder STREQUAL core OR name MATCHES "window|random_use")
      set_tests_properties(${name} PROPERTIES LABELS sanitized)
    endif()
  endforeach()
endfunction()

# A locale with a decimal comma, which a plain system does not have.
if(LINUX AND NOT EXISTS ${PROJECT_BINARY_DIR}/locales/de_DE.UTF-8)
  file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/locales)
  execute_process(COMMAND localedef -i de_DE -f UTF-8 ${PROJECT_BINARY_DIR}/locales/de_DE.UTF-8 COMMAND_ERROR_IS_FATAL ANY)
endif()

function(facetry_test name)
  add_test(NAME ${name} COMMAND ${ARGN})
  set_tests_properties(${name} PROPERTIES TIMEOUT 600 SKIP_RETURN_CODE 77 ENVIRONMENT
    "XDG_CONFIG_HOME=${PROJECT_BINARY_DIR}/settings;LOCPATH=${PROJECT_BINARY_DIR}/locales;FACETRY_DATA=${CMAKE_CURRENT_SOURCE_DIR}/data;FACETRY_MODELS=${FACETRY_MODELS};FACETRY_BINARY=${PROJECT_BINARY_DIR}/facetry;FACETRY_NPM=${PROJECT_BINARY_DIR}/npm")
endfunction()

facetry_tests(core)
target_link_libraries(core_tests PRIVATE fuzzed_readers OpenEXR::OpenEXR)
if(NOT FACETRY_GUI)
  return()
endif()
if(NOT LINUX)
  # The rest needs Xvfb and Mesa.
  return()
endif()

if(NOT TARGET Qt6::GuiPrivate)
  set(QT_NO_PRIVATE_MODULE_WARNING ON)
  find_package(Qt6 REQUIRED COMPONENTS GuiPrivate)
endif()
# Always a private display: the tests move the pointer and take the focus.
set(with_display ${PROJECT_SOURCE_DIR}/scripts/with-display)
# Mesa and Qt keep memory until the program ends, which the leak check would report.
facetry_tests(gui ${CMAKE_COMMAND} -E env ASAN_OPTIONS=detect_leaks=0 ${with_display})
target_link_libraries(gui_tests PRIVATE facetry_ui Qt6::GuiPrivate)
target_link_options(gui_tests PRIVATE "LINKER:--export-dynamic-symbol=glXGetProcAddress*")
# Under another name, Mesa's software renderer gets what a GPU does, from Facetry and from Qt.
foreach(suite window pictures player random_use)
  facetry_test(${suite}_on_gpu ${with_display} $<TARGET_FILE:gui_tests> ${suite})
endforeach()
set_property(TEST gpu_path window_on_gpu pictures_on_gpu player_on_gpu random_use_on_gpu APPEND PROPERTY ENVIRONMENT
             force_gl_renderer=NVIDIA force_gl_vendor=NVIDIA)
facetry_test(drafts_on_gpu_canvas ${CMAKE_COMMAND} -E env FACETRY_GPU_CANVAS=1 ${with_display} $<TARGET_FILE:gui_tests> quick_drawing)
foreach(scale 1.5 2)
  facetry_test(picking_at_${scale} ${CMAKE_COMMAND} -E env QT_SCALE_FACTOR=${scale} ${with_display} $<TARGET_FILE:gui_tests> picking)
endforeach()
foreach(check validate round_trip poses combinations)
  facetry_test(gltf_${check} node ${CMAKE_CURRENT_SOURCE_DIR}/gltf/${check}.mjs)
endforeach()

foreach(engine three godot blender autodesk)
  facetry_test(engine_${engine} ${with_display} node ${CMAKE_CURRENT_SOURCE_DIR}/engines/${engine}.mjs)
endforeach()
# The slowest start first, so that the cores finish together.
set_tests_properties(engine_three gltf_round_trip PROPERTIES COST 200)

file(GLOB benchmark_sources CONFIGURE_DEPENDS benchmark/*.cpp)
add_executable(facetry_benchmark ${benchmark_sources})
target_link_libraries(facetry_benchmark PRIVATE facetry_cli facetry_ui test_support)
