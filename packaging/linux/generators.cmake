# CPack reads this once for each kind of package.
if(CPACK_GENERATOR STREQUAL "DEB")
  set(components program debian)
elseif(CPACK_GENERATOR STREQUAL "RPM")
  set(components program bundle desktop_links)
  # GNOME's sandbox for thumbnailers sees /usr, and no /opt.
  set(CPACK_PACKAGING_INSTALL_PREFIX /usr/lib/facetry)
else()
  set(components program bundle)
endif()
set(CPACK_INSTALL_CMAKE_PROJECTS "")
foreach(component ${components})
  list(APPEND CPACK_INSTALL_CMAKE_PROJECTS ${CPACK_FACETRY_BUILD} Facetry ${component} /)
endforeach()
