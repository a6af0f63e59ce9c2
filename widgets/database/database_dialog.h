#pragma once

#include "engine/database/address.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QLabel;
class QLineEdit;
class QPushButton;
class QSpinBox;

namespace reptile
{

/// Asks for a server, an account and a table. It connects to nothing itself.
class DatabaseDialog : public QDialog
{
    Q_OBJECT

public:
    DatabaseDialog(const DatabaseAddress& address, const QString& table, QWidget* parent);

    DatabaseAddress address() const;
    /// Empty when none was typed.
    QString password() const;
    QString table() const;

    void setTables(const QStringList& names);
    void showRemark(const QString& text);
    void showProblem(const QString& message);

signals:
    void tablesWanted();

private:
    void addRows();
    void fill(const DatabaseAddress& address, const QString& table);
    void connectFields();
    void updateFields();

    QComboBox* m_kind;
    QLineEdit* m_host;
    QLineEdit* m_port;
    QLineEdit* m_database;
    QLineEdit* m_user;
    QLineEdit* m_password;
    QComboBox* m_table;
    QPushButton* m_listTables;
    QCheckBox* m_usesTls;
    QLineEdit* m_certificate;
    QPushButton* m_browse;
    QSpinBox* m_timeout;
    QSpinBox* m_maxGroups;
    QLabel* m_remark;
    QLabel* m_problem;
    QPushButton* m_connect = nullptr;
};

} // namespace reptile
