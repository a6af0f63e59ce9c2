foreach(stage base table import database factorised model explain project)
    add_subdirectory(${stage})
endforeach()
