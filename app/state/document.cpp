#include "app/state/document.h"

#include <QFileInfo>

namespace reptile
{

/// An Analysis is small, so a step simply holds the whole value from before and after.
class Document::Step : public QUndoCommand
{
public:
    Step(Document& document, const QString& name, Analysis after, Merging merging)
        : QUndoCommand(name), m_document(document), m_before(document.m_analysis), m_after(std::move(after)),
          m_merging(merging)
    {
    }

    void undo() override { apply(m_before); }
    void redo() override { apply(m_after); }
    int id() const override { return m_merging == Merging::WithPrevious ? 1 : -1; }

    bool mergeWith(const QUndoCommand* next) override
    {
        if (next->text() != text())
            return false;
        m_after = static_cast<const Step*>(next)->m_after;
        return true;
    }

private:
    void apply(const Analysis& analysis)
    {
        m_document.m_analysis = analysis;
        emit m_document.changed();
    }

    Document& m_document;
    Analysis m_before;
    Analysis m_after;
    Merging m_merging;
};

Document::Document(QObject* parent) : QObject(parent)
{
    connect(&m_history, &QUndoStack::cleanChanged, this, &Document::fileStateChanged);
}

Document::~Document()
{
    // The stack clears itself as it is destroyed, and would announce that.
    m_history.disconnect();
}

QString Document::title() const
{
    return m_path.isEmpty() ? sourceTitle(m_analysis.source) : QFileInfo(m_path).fileName();
}

void Document::open(const Analysis& analysis, const QString& path, bool modified)
{
    m_analysis = analysis;
    m_path = path;
    m_isOpen = !analysis.source.files.isEmpty() || !analysis.source.database.isEmpty();
    m_history.clear();
    if (modified)
        m_history.resetClean();
    emit replaced();
    emit changed();
    emit fileStateChanged();
}

void Document::close()
{
    open({}, {});
}

void Document::edit(const QString& name, const std::function<void(Analysis&)>& change, Merging merging)
{
    Analysis after = m_analysis;
    change(after);
    if (m_isOpen && after != m_analysis)
        m_history.push(new Step(*this, name, std::move(after), merging));
}

void Document::markSaved(const Analysis& saved, const QString& path)
{
    m_path = path;
    if (saved == m_analysis)
        m_history.setClean();
    else
        m_history.resetClean();
    emit fileStateChanged();
}

QString sourceTitle(const DataSource& source)
{
    if (source.files.isEmpty())
        return source.table;
    QString first = QFileInfo(source.files.first()).fileName();
    if (source.files.size() == 1)
        return first;
    return Document::tr("%1 and %n more file(s)", nullptr, int(source.files.size() - 1)).arg(first);
}

} // namespace reptile
