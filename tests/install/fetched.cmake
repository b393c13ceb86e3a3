# FetchContent from a git URL, with every package, library and header of the system hidden.
include(${CMAKE_CURRENT_LIST_DIR}/steps.cmake)

find_program(GIT git)
if(NOT GIT)
  message("Skipped: there is no git")
  return()
endif()

# A repository of its own, so that this tests the working tree and not its last commit.
file(COPY ${SOURCE}/CMakeLists.txt ${SOURCE}/cmake ${SOURCE}/packaging ${SOURCE}/src
     ${SOURCE}/third_party DESTINATION ${WORK}/repository)
unset(ENV{GIT_DIR})
unset(ENV{GIT_INDEX_FILE})
set(git ${GIT} -C repository -c user.name=test -c user.email=test@example.invalid
               -c commit.gpgsign=false)
run(${git} init --initial-branch=main)
run(${git} add .)
run(${git} commit --message=test)

check_consumer(-DRASTERLAB_URL=file://${WORK}/repository -DCMAKE_FIND_ROOT_PATH=${WORK}/nothing
  -DCMAKE_FIND_ROOT_PATH_MODE_PACKAGE=ONLY -DCMAKE_FIND_ROOT_PATH_MODE_LIBRARY=ONLY
  -DCMAKE_FIND_ROOT_PATH_MODE_INCLUDE=ONLY)
