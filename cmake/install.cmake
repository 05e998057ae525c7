# `cmake --install`, and the packages that `cpack` makes of it.
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

add_custom_command(TARGET ratecheck POST_BUILD
  COMMAND ratecheck manual > ratecheck.1
  COMMAND ratecheck completion > ratecheck.bash
  BYPRODUCTS ratecheck.1 ratecheck.bash)
install(TARGETS ratecheck)
install(FILES ${PROJECT_BINARY_DIR}/ratecheck.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES ${PROJECT_BINARY_DIR}/ratecheck.bash RENAME ratecheck
        DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
install(FILES README.md TYPE DOC)
install(DIRECTORY docs TYPE DOC)

if(RATECHECK_PDF)
  string(CONCAT poppler_notice
         "This build links Poppler, which is under the GNU General Public License, version 2 or 3.\n"
         "It may be passed on only under the GPL, and so only with its source.")
else()
  set(poppler_notice "This build does not link Poppler, and reads no PDF.")
endif()
configure_file(cmake/NOTICE.in NOTICE @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/NOTICE TYPE DOC)

# Debian keeps a library's notice with its package, and scripts/common.sh lists the packages.
file(READ scripts/common.sh script)
string(REGEX MATCH "build_packages=\\([^)]*" script "${script}")
string(REGEX MATCHALL "[a-z0-9+-]+-dev" libraries "${script}")
foreach(library ${libraries})
  if(EXISTS /usr/share/doc/${library}/copyright)
    file(REAL_PATH /usr/share/doc/${library}/copyright notice)
    string(REGEX REPLACE "-dev$" ".txt" name ${library})
    install(FILES ${notice} RENAME ${name} DESTINATION ${CMAKE_INSTALL_DOCDIR}/notices)
  endif()
endforeach()

# A program links ratecheck::ratecheck, which brings the other layers with it.
set_target_properties(ratecheck_api PROPERTIES EXPORT_NAME ratecheck)
target_compile_features(ratecheck_api INTERFACE cxx_std_17)
install(TARGETS ${ratecheck_layers} EXPORT ratecheck-targets
        INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(FILES validator/api/ratecheck.h DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/ratecheck)
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/ratecheck)
install(EXPORT ratecheck-targets NAMESPACE ratecheck:: DESTINATION ${package_folder})
configure_file(cmake/ratecheck-config.cmake.in ratecheck-config.cmake @ONLY)
write_basic_package_version_file(ratecheck-config-version.cmake COMPATIBILITY SameMajorVersion)
install(FILES cmake/dependencies.cmake ${PROJECT_BINARY_DIR}/ratecheck-config.cmake
              ${PROJECT_BINARY_DIR}/ratecheck-config-version.cmake
        DESTINATION ${package_folder})

set(CPACK_GENERATOR DEB TGZ)
set(CPACK_PACKAGE_VENDOR "The ratecheck authors")
set(CPACK_PACKAGE_CONTACT "The ratecheck authors")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "Reviews insurance rate filings")
set(CPACK_PACKAGE_DESCRIPTION
    "Recomputes a rate filing and reports what a department's reviewer would object to.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION math)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
if(RATECHECK_PDF AND RATECHECK_OCR)
  set(CPACK_DEBIAN_PACKAGE_RECOMMENDS
      "libtesseract${tesseract_major}, tesseract-ocr-eng, fonts-urw-base35")
endif()
include(CPack)
