#include "app/cli/sample_command.h"

#include "engine/base/tr.h"
#include "engine/project/analysis_file.h"
#include "engine/project/guarded_export.h"
#include "engine/project/result_json.h"

#include <QDir>

namespace reptile::cli
{
namespace
{

/// Whether the file holds the same choices, however it refers to the data.
bool holdsSameChoices(const QString& path, const Analysis& analysis)
{
    try {
        Analysis found = loadAnalysis(path);
        const bool hasSameTables = found.auxiliaries.size() == analysis.auxiliaries.size();
        found.source = analysis.source;
        found.auxiliaries = analysis.auxiliaries;
        return hasSameTables && found == analysis;
    } catch (const Error&) {
        return false;
    }
}

} // namespace

void writeSampleFiles(const Request& request, const Console& console)
{
    const QString folder = request.operands().front();
    const bool overwrites = request.has("overwrite");
    const QString saved = QDir(folder).absoluteFilePath("synthetic_survey.reptile");
    WriteGuard().check({saved});
    const Sample sample = writeSample(folder, overwrites ? Overwrite::Allow : Overwrite::Refuse);
    Analysis analysis = sample.analysis;
    analysis.auxiliaries = {sample.rainfall};
    analysis.trail = {sample.complaint};
    analysis.notes = sample.description;

    std::vector<Note> warnings;
    if (overwrites || !QFileInfo::exists(saved))
        saveAnalysis(withContentHashes(analysis), saved);
    else if (!holdsSameChoices(saved, analysis))
        warnings.push_back(
            {"file-kept",
             Tr::tr(
                 "“%1” differs from the sample's analysis, so it was kept. To replace it, add --overwrite.")
                 .arg(QDir::toNativeSeparators(saved))});
    console.warn(warnings);

    const QStringList files{analysis.source.files.front(), sample.rainfall.file, saved};
    if (request.has("json")) {
        print(QJsonObject{{"data", files[0]},
                          {"auxiliary", files[1]},
                          {"analysis", files[2]},
                          {"warnings", toJson(warnings)}});
        return;
    }
    console.inform(sample.description);
    print(QDir::toNativeSeparators(files.join('\n')) + '\n');
}

} // namespace reptile::cli
