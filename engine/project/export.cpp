#include "engine/project/export.h"

#include "engine/base/tr.h"
#include "engine/project/atomic_file.h"
#include "engine/project/guarded_export.h"
#include "engine/project/result_csv.h"
#include "engine/project/result_json.h"

#include <QJsonDocument>

namespace reptile
{
namespace
{

/// Without a byte order mark Excel reads UTF-8 as a legacy code page; with one, some scripts trip.
QByteArray markedIfNotAscii(const QByteArray& csv)
{
    const bool isAscii = std::ranges::none_of(csv, [](char byte) { return (byte & 0x80) != 0; });
    return isAscii ? csv : "\xEF\xBB\xBF" + csv;
}

} // namespace

void writeFileAtomically(const QString& path, const QByteArray& content)
{
    writeFileAtomically(path, content, {});
}

void refuseToOverwriteSource(const Analysis& analysis, const QString& path)
{
    WriteGuard(analysis).check({path});
}

qint64 exportRecords(Session& session, const Analysis& analysis, const GroupKey& where, const QString& path,
                     const Job& job)
{
    return exportRecords(session, analysis, where, path, WriteGuard(analysis), job);
}

qint64 exportRecords(Session& session, const Analysis& analysis, const GroupKey& where, const QString& path,
                     const WriteGuard& guard, const Job& job)
{
    constexpr qint64 pageSize = 20000;
    AtomicFile file(path, guard);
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
    exportFindings(content, path, WriteGuard(content.analysis));
}

void exportFindings(const ReportContent& content, const QString& path, const WriteGuard& guard)
{
    if (reportFormatOf(path) == ReportFormat::Json) {
        writeFileAtomically(path, QJsonDocument(toJson(content)).toJson(), guard);
        return;
    }
    const std::vector<Review>& reviews = content.analysis.reviews;
    const QByteArray csv = content.steps.empty() && content.scan
                               ? findingsCsv(*content.scan, content.top, reviews)
                               : findingsCsv(content.steps, content.top, reviews);
    writeFileAtomically(path, markedIfNotAscii(csv), guard);
}

} // namespace reptile
