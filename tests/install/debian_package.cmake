# The .deb: its dependencies, its licences, its desktop entry and its program.
include(${CMAKE_CURRENT_LIST_DIR}/steps.cmake)

find_program(SHLIBDEPS dpkg-shlibdeps)
if(NOT SHLIBDEPS)
  message("Skipped: there is no dpkg-shlibdeps")
  return()
endif()

run(cpack --config ${BUILD}/CPackConfig.cmake -G DEB -B ${WORK})
file(GLOB package ${WORK}/rasterlab_*.deb)
run(dpkg-deb --field ${package} Depends)
foreach(dependency libc6 libgcc-s1 libgl1)
  expect_output("(^| )${dependency}[ ,\n]")
endforeach()

run(dpkg-deb --extract ${package} root)
check_program(${WORK}/root/usr)
run(desktop-file-validate root/usr/share/applications/rasterlab.desktop)

set(licences ${WORK}/root/usr/share/doc/rasterlab/third_party)
file(READ ${licences}/README.md notes)
string(REGEX MATCHALL "[a-z0-9-]+\\.txt" texts "${notes}")
foreach(text ${texts})
  file(READ ${licences}/${text} output)
  expect_output("Copyright")
endforeach()
