# The .rpm keeps the bundle in /usr/lib/facetry. The desktop looks in /usr/bin and /usr/share.
set(prefix $ENV{DESTDIR}${CMAKE_INSTALL_PREFIX})
file(MAKE_DIRECTORY ${prefix}/../../bin)
file(RENAME ${prefix}/share ${prefix}/../../share)
# CPack would leave a symbolic link out of the archive.
file(COPY_FILE ${CMAKE_CURRENT_LIST_DIR}/launcher.sh ${prefix}/../../bin/facetry)
