#include "engine/project/atomic_file.h"
#include "engine/project/csv_writer.h"
#include "engine/project/guarded_export.h"
#include "engine/project/json_helpers.h"
#include "engine/project/names.h"

#include <QDir>
#include <QJsonDocument>
#include <QRegularExpression>

namespace reptile
{
namespace
{

/// Far more than the fit or the header line of any model, so that a large stranger is not read whole.
constexpr qint64 longestModelHeading = 1 << 20;
constexpr auto dataHashField = "data_hash";

/// A hierarchy's name is the user's text, and must not lead out of the folder.
QString fileNameFrom(QString name)
{
    for (QChar& character : name) {
        if (character < u' ' || QStringView(u"/\\:*?\"<>|").contains(character))
            character = '_';
    }
    return name;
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

QJsonObject fitJson(const ModelSummary& model, const QString& dataHash)
{
    return {{"random", jsonArray(model.training->randomFeatures, trainingColumn)},
            {"kind", nameOf(model.kind)},
            {"power", model.power},
            {"log_likelihood", numberOrNull(model.logLikelihood)},
            {"aic", numberOrNull(model.aic)},
            {"converged", model.converged},
            {"seconds", model.seconds},
            {dataHashField, dataHash}};
}

QByteArray headingOf(const QString& path)
{
    QFile file(path);
    return QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) ? file.read(longestModelHeading)
                                                                      : QByteArray();
}

bool isExportedFit(const QJsonObject& fit)
{
    // Version 0.1 wrote no hash.
    QStringList fields = fit.keys();
    fields.removeOne(dataHashField);
    return fields == QStringList{"aic", "converged", "kind", "log_likelihood", "power", "random", "seconds"};
}

/// Whether an earlier export left the file, which the next run of the same script must be able to replace.
bool isExportedModel(const QString& path)
{
    const QString stem = path.section(u'.', 0, -2);
    const QJsonObject fit = QJsonDocument::fromJson(headingOf(stem + ".json")).object();
    if (path.endsWith(".json"))
        return isExportedFit(fit);
    static const QRegularExpression header(
        R"(\Acluster,y,weight,fitted(,x_[^,\n]*+|,"x_([^"]++|"")*+")*+\n)");
    if (!header.match(QString::fromUtf8(headingOf(path))).hasMatch())
        return false;
    return !fit.contains(dataHashField) || fit[dataHashField].toString() == fileVersion(path);
}

} // namespace

QStringList exportModels(const Explanation& explanation, const QString& folder)
{
    return exportModels(explanation, folder, {}, Overwrite::Refuse);
}

QStringList exportModels(const Explanation& explanation, const QString& folder, const WriteGuard& guard,
                         Overwrite overwrite)
{
    std::vector<std::pair<QString, const ModelSummary*>> models;
    QStringList paths;
    for (const Drill& drill : explanation.drills) {
        for (const ModelSummary& model : drill.models) {
            if (!model.training)
                continue;
            const QString modelled = model.ofDenominator ? QStringLiteral("per") : nameOf(model.stat);
            QString stem = QDir(folder).filePath(fileNameFrom(drill.hierarchy) + '-' + modelled);
            while (paths.contains(stem + ".csv", Qt::CaseInsensitive))
                stem += '_';
            models.emplace_back(stem, &model);
            paths << stem + ".csv" << stem + ".json";
        }
    }
    const WriteGuard strict = overwrite == Overwrite::Allow ? guard : guard.replacingOnly(isExportedModel);
    strict.check(paths);
    createFolder(folder);
    for (const auto& [stem, model] : models) {
        const QByteArray data = trainingCsv(*model->training);
        writeFileAtomically(stem + ".csv", data, strict);
        writeFileAtomically(stem + ".json", QJsonDocument(fitJson(*model, versionOf(data))).toJson(), strict);
    }
    return paths;
}

} // namespace reptile
