# The .rpm keeps the bundle in /opt/facetry. The desktop looks in /usr.
set(prefix $ENV{DESTDIR}${CMAKE_INSTALL_PREFIX})
file(MAKE_DIRECTORY ${prefix}/../../usr/bin)
file(RENAME ${prefix}/share ${prefix}/../../usr/share)
# CPack would leave a symbolic link out of the archive.
file(COPY_FILE ${CMAKE_CURRENT_LIST_DIR}/launcher.sh ${prefix}/../../usr/bin/facetry)
