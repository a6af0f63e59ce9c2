# Sources whose rows stay in PostgreSQL or ClickHouse.
target_sources(reptile-engine PRIVATE
    address.cpp clickhouse_dialect.cpp clickhouse_transport.cpp conditions.cpp connection.cpp
    database_errors.cpp database_source.cpp derived_rows.cpp merged_rows.cpp passwords.cpp postgres_dialect.cpp
    postgres_login.cpp postgres_transport.cpp remote_table.cpp result_cube.cpp result_rows.cpp
    table_survey.cpp)
target_link_libraries(reptile-engine PRIVATE Qt6::Network Qt6::Sql)
