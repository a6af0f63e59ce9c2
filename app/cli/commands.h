#pragma once

#include "app/cli/console.h"
#include "app/cli/request.h"
#include "engine/project/report_content.h"

namespace reptile::cli
{

enum class ExitStatus { Done = 0, Unusable = 1, WrongUsage = 2, Findings = 3, Interrupted = 130 };

struct Outcome {
    ExitStatus status = ExitStatus::Done;
    std::optional<ReportContent> report = {}; ///< What --report is still to write.
};

QString wroteMessage(const QString& path);

/// Carries out the request and prints its result.
Outcome run(const Request& request, const Console& console);

} // namespace reptile::cli
