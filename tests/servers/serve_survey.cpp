// Serves the table `survey` from both private servers, for programs that cannot start them: those under Wine.
// Prints the password and the two TLS addresses, a line each, and ends with its standard input.
#include "tests/servers/survey_data.h"

#include <QCoreApplication>

#include <iostream>

using namespace reptile::testing;

int main(int argc, char** argv)
{
    const QCoreApplication application(argc, argv);
    try {
        const PostgresServer postgres;
        const ClickHouseCluster clickHouse;
        loadSurvey(postgres, clickHouse);
        for (const QString& line :
             {serverPassword, postgres.address(true).toUrl(), clickHouse.address(true).toUrl()})
            std::cout << line.toStdString() << '\n' << std::flush;
        std::cin.get();
        return 0;
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
}
