#pragma once

#include "engine/base/job.h"
#include "engine/import/import_options.h"

#include <QStringList>

#include <string>

namespace reptile
{

/// One sheet of an .xlsx file as comma-separated text, with one line for each of its rows.
struct SheetText {
    QString name;
    std::string text;
    std::vector<std::int64_t> uncalculatedRows; ///< Rows with a formula whose result was not saved.
    std::vector<std::int64_t>
        placeholderRows; ///< Rows with a formula, if all results are 0 and never calculated.
};

class Workbook
{
public:
    /// Throws Error when the file is not an .xlsx workbook.
    Workbook(const QString& path, const ImportOptions& options, const Job& job);
    ~Workbook();

    QStringList sheetNames() const;
    /// The sheet of this name or, without one, the first that holds a table.
    SheetText read(const QString& name);

private:
    struct Parts;
    std::unique_ptr<Parts> m_parts;
};

} // namespace reptile
