# Runs PROGRAM if ThreadSanitizer can start. On kernels that randomise addresses widely it cannot,
# and then even a run that does nothing fails.
set(failed "this compiler lacks it")
if(PROGRAM)
  execute_process(COMMAND ${PROGRAM} --version RESULT_VARIABLE failed OUTPUT_QUIET)
endif()
if(failed)
  message("ThreadSanitizer cannot run here: ${failed}")
  return()
endif()
execute_process(COMMAND ${PROGRAM} COMMAND_ERROR_IS_FATAL ANY)
