#include "engine/project/export.h"

#include "engine/base/error.h"
#include "engine/base/tr.h"
#include "engine/project/atomic_file.h"
#include "engine/project/csv_writer.h"
#include "engine/project/json_helpers.h"
#include "engine/project/names.h"
#include "engine/project/result_csv.h"
#include "engine/project/result_json.h"

#include <QDir>
#include <QJsonDocument>

namespace reptile
{
namespace
{

/// A hierarchy's name is the user's text, and must not lead out of the folder.
QString fileNameFrom(QString name)
{
    for (QChar& character : name) {
        if (character < u' ' || QStringView(u"/\\:*?\"<>|").contains(character))
            character = '_';
    }
    return name;
}

/// Without a byte order mark Excel reads UTF-8 as a legacy code page; with one, some scripts trip.
QByteArray markedIfNotAscii(const QByteArray& csv)
{
    const bool isAscii = std::ranges::none_of(csv, [](char byte) { return (byte & 0x80) != 0; });
    return isAscii ? csv : "\xEF\xBB\xBF" + csv;
}

QString trainingColumn(const QString& feature)
{
    return "x_" + feature;
}

QByteArray trainingCsv(const TrainingData& data)
{
    CsvWriter csv;
    csv.text("cluster").text("y").text("weight").text("fitted");
    for (const QString& name : data.featureNames)
        csv.text(trainingColumn(name));
    csv.endLine();
    for (std::size_t row = 0; row < data.response.size(); ++row) {
        csv.number(data.cluster[row]).number(data.response[row]);
        csv.number(data.weight.empty() ? 1 : data.weight[row]).number(data.fitted[row]);
        for (const std::vector<double>& feature : data.features)
            csv.number(feature[row]);
        csv.endLine();
    }
    return csv.bytes();
}

QByteArray fitJson(const ModelSummary& model)
{
    const QJsonObject json{{"random", jsonArray(model.training->randomFeatures, trainingColumn)},
                           {"kind", nameOf(model.kind)},
                           {"power", model.power},
                           {"log_likelihood", numberOrNull(model.logLikelihood)},
                           {"aic", numberOrNull(model.aic)},
                           {"converged", model.converged},
                           {"seconds", model.seconds}};
    return QJsonDocument(json).toJson();
}

} // namespace

void writeFileAtomically(const QString& path, const QByteArray& content)
{
    AtomicFile file(path);
    file.write(content);
    file.commit();
}

void refuseToOverwriteSource(const Analysis& analysis, const QString& path)
{
    QStringList sources = analysis.source.files;
    for (const AuxiliarySpec& auxiliary : analysis.auxiliaries)
        sources << auxiliary.file;
    const QFileInfo target(path);
    if (target.exists() &&
        std::ranges::any_of(sources, [&](const QString& file) { return QFileInfo(file) == target; }))
        throw Error(
            Tr::tr("“%1” holds the data of this analysis, which Reptile never changes. Choose another name.")
                .arg(QDir::toNativeSeparators(path)));
}

qint64 exportRecords(Session& session, const Analysis& analysis, const GroupKey& where, const QString& path,
                     const Job& job)
{
    constexpr qint64 pageSize = 20000;
    refuseToOverwriteSource(analysis, path);
    AtomicFile file(path);
    qint64 written = 0;
    for (bool more = true; more;) {
        const RecordPage page = session.records(analysis, where, written, pageSize, job);
        const QByteArray csv = recordsCsv(page, ',', written == 0);
        file.write(written == 0 ? markedIfNotAscii(csv) : csv);
        written += qint64(page.records.size());
        more = !page.records.empty() && written < page.total;
        job.report(Tr::tr("Writing records"), more ? double(written) / double(page.total) : 1);
    }
    file.commit();
    return written;
}

void exportFindings(const ReportContent& content, const QString& path)
{
    refuseToOverwriteSource(content.analysis, path);
    if (reportFormatOf(path) == ReportFormat::Json) {
        writeFileAtomically(path, QJsonDocument(toJson(content)).toJson());
        return;
    }
    const std::vector<Review>& reviews = content.analysis.reviews;
    const QByteArray csv = content.steps.empty() && content.scan
                               ? findingsCsv(*content.scan, content.top, reviews)
                               : findingsCsv(content.steps, content.top, reviews);
    writeFileAtomically(path, markedIfNotAscii(csv));
}

QStringList exportModels(const Explanation& explanation, const QString& folder)
{
    createFolder(folder);
    QStringList paths;
    for (const Drill& drill : explanation.drills) {
        for (const ModelSummary& model : drill.models) {
            if (!model.training)
                continue;
            const QString modelled = model.ofDenominator ? QStringLiteral("per") : nameOf(model.stat);
            QString stem = QDir(folder).filePath(fileNameFrom(drill.hierarchy) + '-' + modelled);
            while (paths.contains(stem + ".csv", Qt::CaseInsensitive))
                stem += '_';
            writeFileAtomically(stem + ".csv", trainingCsv(*model.training));
            writeFileAtomically(stem + ".json", fitJson(model));
            paths << stem + ".csv" << stem + ".json";
        }
    }
    return paths;
}

} // namespace reptile
