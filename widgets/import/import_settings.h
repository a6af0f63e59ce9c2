#pragma once

#include "engine/import/import_preview.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QFormLayout;
class QLineEdit;

namespace reptile
{

/// A control for each import choice other than the types of columns. An automatic one says what was guessed.
class ImportSettings : public QWidget
{
    Q_OBJECT

public:
    explicit ImportSettings(QWidget* parent = nullptr);

    /// It emits nothing.
    void setOptions(const ImportOptions& options);
    void setPreview(const ImportPreview& preview);

signals:
    void edited(const reptile::ImportOptions& options);

private:
    using Store = std::function<void(ImportOptions&, const QVariant&)>;

    void addFileChoices();
    void addCellChoices();
    void addRowChoices();
    void addShapeChoices();
    void addGuesses();
    void addHeading(const QString& text);
    QComboBox* addChoice(const char* name, const QString& label, const Store& store);
    QLineEdit* addText(const char* name, const QString& label, const Store& store);
    void addSwitch(const char* name, const QString& label, bool ImportOptions::*member);
    void showOptions();
    void showRunningTotals(const Schema& schema);
    void edit(const std::function<void(ImportOptions&)>& change);

    ImportOptions m_options;
    ImportGuesses m_guesses;
    QFormLayout* m_form;
    QComboBox* m_sheet = nullptr;
    QComboBox* m_encoding = nullptr;
    QComboBox* m_delimiter = nullptr;
    QComboBox* m_header = nullptr;
    QComboBox* m_decimalMark = nullptr;
    QComboBox* m_dateOrder = nullptr;
    QLineEdit* m_missingMarks = nullptr;
    QCheckBox* m_fileColumn = nullptr;
    QCheckBox* m_unpivot = nullptr;
    QLineEdit* m_unpivotKey = nullptr;
    QLineEdit* m_unpivotValue = nullptr;
    QWidget* m_runningTotals = nullptr;
    std::vector<std::pair<QCheckBox*, bool ImportOptions::*>> m_switches;
    std::vector<std::pair<QCheckBox*, Guess>> m_guessBoxes;
};

} // namespace reptile
