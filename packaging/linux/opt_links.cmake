# The .rpm keeps the bundle in /opt/facetry. The desktop looks in /usr.
set(prefix $ENV{DESTDIR}${CMAKE_INSTALL_PREFIX})
file(MAKE_DIRECTORY ${prefix}/../../usr/bin)
file(RENAME ${prefix}/share ${prefix}/../../usr/share)
file(CREATE_LINK ../../opt/facetry/bin/facetry ${prefix}/../../usr/bin/facetry SYMBOLIC)
