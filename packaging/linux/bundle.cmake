# Puts Qt, its plugins, Assimp and what they need beside the installed program, with their licences.
set(prefix $ENV{DESTDIR}${CMAKE_INSTALL_PREFIX})
set(program ${prefix}/bin/facetry)

set(plugins platforms/libqeglfs.so platforms/libqxcb.so xcbglintegrations/libqxcb-glx-integration.so
            platforminputcontexts/libcomposeplatforminputcontextplugin.so platforminputcontexts/libibusplatforminputcontextplugin.so)
foreach(format gif jpeg tiff webp)
  list(APPEND plugins imageformats/libq${format}.so)
endforeach()
foreach(plugin ${plugins})
  cmake_path(GET plugin PARENT_PATH folder)
  file(COPY ${qt_plugins}/${plugin} DESTINATION ${prefix}/plugins/${folder})
endforeach()
list(TRANSFORM plugins PREPEND ${qt_plugins}/)

# The graphics driver is the machine's own, so what it loads must be the machine's too.
file(GET_RUNTIME_DEPENDENCIES EXECUTABLES ${program} MODULES ${plugins} RESOLVED_DEPENDENCIES_VAR libraries PRE_EXCLUDE_REGEXES
  "^ld-linux" "^lib(c|m|dl|rt|pthread|resolv|gcc_s|stdc\\+\\+|z|zstd|lzma|expat)\\.so"
  "^lib(EGL|GL|GLX|GLdispatch|X11|X11-xcb|Xau|Xdmcp|xcb)\\.so" "^libxcb-(glx|randr|shm|sync|xfixes)\\.so")
file(MAKE_DIRECTORY ${prefix}/lib ${prefix}/licenses)
foreach(library ${libraries})
  cmake_path(GET library FILENAME name)
  file(REAL_PATH ${library} real)
  file(COPY_FILE ${real} ${prefix}/lib/${name})
endforeach()

set(catalogues ${qt_translations}/qtbase_de.qm ${qt_translations}/qtbase_ja.qm)
file(COPY ${catalogues} DESTINATION ${prefix}/translations)

# The headers are of libraries that are compiled into the program.
set(patterns /usr/include/glm/glm.hpp /usr/include/fast_float/fast_float.h)
foreach(file ${libraries} ${plugins} ${catalogues})
  file(REAL_PATH ${file} real)
  string(REGEX REPLACE "^/usr/" "*/" pattern ${real})
  list(APPEND patterns ${pattern})
endforeach()
execute_process(COMMAND dpkg-query -S ${patterns} OUTPUT_VARIABLE owners COMMAND_ERROR_IS_FATAL ANY)
string(REGEX REPLACE ":[^\n]*\n" ";" owners "${owners}")
foreach(package ${owners})
  file(REAL_PATH /usr/share/doc/${package}/copyright real)
  file(COPY_FILE ${real} ${prefix}/licenses/${package}.txt)
endforeach()
file(COPY /usr/share/common-licenses DESTINATION ${prefix}/licenses)

file(WRITE ${prefix}/bin/qt.conf "[Paths]\nPrefix=..\nPlugins=plugins\nTranslations=translations\n")
# Unlike RUNPATH, RPATH also holds for the plugins and for the libraries' own needs.
execute_process(COMMAND patchelf --force-rpath --set-rpath "$ORIGIN/../lib" ${program} COMMAND_ERROR_IS_FATAL ANY)
