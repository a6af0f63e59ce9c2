#pragma once

#include "engine/base/job.h"
#include "engine/table/schema.h"

#include <QJsonObject>

namespace reptile::cli
{

/// Writes UTF-8 to standard output. Throws Error when that fails, as on a full disk.
void print(const QString& text);
void print(const QJsonObject& json);
void printError(const QString& message);

/// Standard error: warnings, and the progress of work that takes more than a moment.
class Console
{
public:
    explicit Console(bool quiet);

    void warn(const std::vector<Note>& notes) const;
    void inform(const QString& message) const;
    /// Prints progress, and is cancelled by the first Ctrl+C.
    const Job& job() const { return m_job; }

private:
    bool m_quiet;
    Job m_job;
};

/// One line with control characters made visible, so that the data cannot drive the terminal.
QString printable(const QString& text);

/// Columns aligned for a terminal.
class TextTable
{
public:
    /// The columns from `firstNumber` on are aligned to the right.
    explicit TextTable(const QStringList& header, qsizetype firstNumber = 1 << 30);

    void addRow(const QStringList& cells);
    QString toString(const QString& indent = {}) const;

private:
    std::vector<QStringList> m_rows;
    qsizetype m_firstNumber;
};

} // namespace reptile::cli
