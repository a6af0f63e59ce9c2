#pragma once

#include "engine/project/analysis.h"

#include <QWidget>

class QListWidget;
class QPlainTextEdit;

namespace reptile
{

/// The findings that the user has judged, and free notes for the report.
class NotesPanel : public QWidget
{
    Q_OBJECT

public:
    explicit NotesPanel(QWidget* parent = nullptr);

    void setReviews(const std::vector<Review>& reviews);
    void setNotes(const QString& notes);

signals:
    void reviewChosen(const reptile::GroupKey& group);
    void notesEdited(const QString& notes);

private:
    std::vector<Review> m_reviews;
    QListWidget* m_list;
    QPlainTextEdit* m_notes;
};

} // namespace reptile
