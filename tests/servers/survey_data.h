#pragma once

#include "tests/servers/clickhouse_cluster.h"
#include "tests/servers/postgres_server.h"

namespace reptile::testing
{

/// The name of one column, and its keys.
extern const QString awkwardColumn;
extern const QStringList awkwardKeys;

/// Puts the same rows into the table `survey` of both servers, and returns them as CSV.
///
/// Regions hold districts, which hold villages, of which one is NULL or empty. `meter` is near 1e9 in the
/// region East and near 0 elsewhere. The village V211 reports `amount` three times too high in March 2021.
QByteArray loadSurvey(const PostgresServer& postgres, const ClickHouseCluster& clickHouse);

} // namespace reptile::testing
