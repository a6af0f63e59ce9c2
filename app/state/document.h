#pragma once

#include "engine/project/analysis.h"

#include <QUndoStack>

namespace reptile
{

/// The open analysis, with its file and its undo history.
class Document : public QObject
{
    Q_OBJECT

public:
    enum class Merging {
        Separate,
        WithPrevious ///< Joins the previous step if that has the same name, as typing does.
    };

    explicit Document(QObject* parent = nullptr);
    ~Document() override;

    bool isOpen() const { return m_isOpen; }
    const Analysis& analysis() const { return m_analysis; }
    /// Of the `.reptile` file; empty until there is one.
    const QString& path() const { return m_path; }
    /// The name of that file, or else of the data.
    QString title() const;
    bool isModified() const { return m_isOpen && !m_history.isClean(); }
    QUndoStack& history() { return m_history; }

    /// Starts afresh, with no history.
    void open(const Analysis& analysis, const QString& path, bool modified = false);
    void close();

    /// One step that can be undone. A change that changes nothing is no step.
    void edit(const QString& name, const std::function<void(Analysis&)>& change,
              Merging merging = Merging::Separate);

    /// The document stays modified if it has been edited since `saved` was taken from it.
    void markSaved(const Analysis& saved, const QString& path);

signals:
    /// Another analysis was opened, or none. changed() follows.
    void replaced();
    void changed();
    /// The path or isModified() changed.
    void fileStateChanged();

private:
    class Step;

    Analysis m_analysis;
    QString m_path;
    bool m_isOpen = false;
    QUndoStack m_history;
};

/// The names of the files or of the table, for people.
QString sourceTitle(const DataSource& source);

} // namespace reptile
