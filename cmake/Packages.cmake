# The targets `package` (a .deb) and `package_source` (a .tar.gz).

set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_PACKAGE_CONTACT "The Glyphwire authors")
set(CPACK_PACKAGE_DESCRIPTION
  "A C library and a command that draw Unicode text on small displays, and make fonts for firmware.")
set(CPACK_RESOURCE_FILE_LICENSE ${PROJECT_SOURCE_DIR}/LICENSE)

set(CPACK_GENERATOR DEB)
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION devel)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ${GLYPHWIRE_HOSTED})
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "fonts-unifont, unifont")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS
  "libfreetype-dev, libharfbuzz-dev, libicu-dev, libunistring-dev, zlib1g-dev, pkg-config")

set(CPACK_SOURCE_GENERATOR TGZ)
set(CPACK_SOURCE_PACKAGE_FILE_NAME glyphwire-${PROJECT_VERSION})
string(REGEX REPLACE "[][+.*?()^$|]" "\\\\\\0" _gw_source "${PROJECT_SOURCE_DIR}")
string(REGEX REPLACE "[][+.*?()^$|]" "\\\\\\0" _gw_binary "${PROJECT_BINARY_DIR}")
set(CPACK_SOURCE_IGNORE_FILES
  "^${_gw_source}/(build[^/]*|\\.git|\\.mypy_cache)(/|$)" "^${_gw_binary}/" "/__pycache__/")

include(CPack)
