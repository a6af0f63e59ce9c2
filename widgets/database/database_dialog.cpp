#include "widgets/database/database_dialog.h"

#include "widgets/common/dialogs.h"
#include "widgets/common/labels.h"
#include "widgets/common/placeholder.h"
#include "widgets/common/tight_layouts.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QRegularExpressionValidator>
#include <QScrollArea>
#include <QSpinBox>

namespace reptile
{

DatabaseDialog::DatabaseDialog(const DatabaseAddress& address, const QString& table, QWidget* parent)
    : QDialog(parent), m_kind(new QComboBox), m_host(new QLineEdit), m_port(new QLineEdit),
      m_database(new QLineEdit), m_user(new QLineEdit), m_password(new QLineEdit), m_table(new QComboBox),
      m_listTables(new QPushButton(tr("&List tables"))),
      m_usesTls(new QCheckBox(tr("&Encrypt, and verify the server's certificate (TLS)"))),
      m_certificate(new QLineEdit), m_browse(new QPushButton(tr("&Browse…"))), m_timeout(new QSpinBox),
      m_maxGroups(new QSpinBox), m_remark(mutedLabel()), m_problem(headingLabel())
{
    setWindowTitle(tr("Connect to a database"));
    m_kind->addItems({"PostgreSQL", "ClickHouse"});
    m_port->setValidator(new QRegularExpressionValidator(QRegularExpression("[0-9]{0,5}"), this));
    m_password->setEchoMode(QLineEdit::Password);
    m_password->setPlaceholderText(tr("Never saved"));
    m_table->setEditable(true);
    m_table->setInsertPolicy(QComboBox::NoInsert);
    m_table->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    // Completion would turn "sales" into "Sales", which is another table.
    m_table->setCompleter(nullptr);
    m_certificate->setPlaceholderText(tr("Those that this computer trusts"));
    m_timeout->setRange(1, DatabaseAddress::longestTimeout);
    m_timeout->setSuffix(tr(" s", "seconds"));
    m_maxGroups->setRange(1, DatabaseAddress::highestMaxGroups);
    m_maxGroups->setGroupSeparatorShown(true);
    m_problem->setObjectName("databaseProblem");
    m_problem->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_listTables->setAutoDefault(false);
    m_browse->setAutoDefault(false);

    addRows();
    fill(address, table);
    connectFields();
    updateFields();
    showRemark({});
    setMinimumWidth(520);
}

void DatabaseDialog::addRows()
{
    auto* form = new QFormLayout(new QWidget);
    form->setContentsMargins({});
    auto* column = new QVBoxLayout(this);
    const bool scrolls = parentWidget() && isLow(*parentWidget());
    column->addWidget(scrolls ? scrolling(form->parentWidget()) : form->parentWidget(), 1);
    const auto add = [form](const QString& text, const char* name, QWidget* field,
                            QWidget* beside = nullptr) {
        field->setObjectName(name);
        auto* label = new QLabel(text);
        label->setBuddy(field);
        auto* row = new QHBoxLayout;
        row->addWidget(field, 1);
        if (beside)
            row->addWidget(beside);
        form->addRow(label, row);
    };
    form->addRow(mutedLabel(tr("The rows stay on the server, which does the grouping. Reptile only reads.")));
    add(tr("&Server:"), "databaseKind", m_kind);
    add(tr("&Host:"), "databaseHost", m_host);
    add(tr("P&ort:"), "databasePort", m_port);
    add(tr("&Database:"), "databaseName", m_database);
    add(tr("&User:"), "databaseUser", m_user);
    add(tr("&Password:"), "databasePassword", m_password);
    add(tr("&Table:"), "databaseTable", m_table, m_listTables);
    form->addRow(QString(), m_usesTls);
    add(tr("&Authorities:"), "databaseCertificate", m_certificate, m_browse);
    add(tr("T&imeout:"), "databaseTimeout", m_timeout);
    add(tr("&Most groups in a drill:"), "databaseMaxGroups", m_maxGroups);
    column->addWidget(m_remark);
    column->addWidget(m_problem);
    QDialogButtonBox* buttons = dialogButtons(this);
    m_connect = buttons->button(QDialogButtonBox::Ok);
    m_connect->setText(tr("Connect"));
    column->addWidget(buttons);
}

void DatabaseDialog::fill(const DatabaseAddress& address, const QString& table)
{
    m_kind->setCurrentIndex(int(address.kind));
    m_host->setText(address.host);
    if (address.port != 0 && address.port != defaultPort(address.kind, address.usesTls))
        m_port->setText(QString::number(address.port));
    m_database->setText(address.database);
    m_user->setText(address.user);
    m_table->setEditText(table);
    m_usesTls->setChecked(address.usesTls);
    m_certificate->setText(address.certificateFile);
    m_timeout->setValue(address.timeout);
    m_maxGroups->setValue(address.maxGroups);
    (address.host.isEmpty() ? m_host : m_password)->setFocus();
}

void DatabaseDialog::connectFields()
{
    connect(m_host, &QLineEdit::textChanged, this, [this, wasLocal = isLoopback(m_host->text())]() mutable {
        const bool isLocal = isLoopback(address().host);
        if (std::exchange(wasLocal, isLocal) != isLocal)
            m_usesTls->setChecked(!isLocal || !m_certificate->text().isEmpty());
        updateFields();
    });
    connect(m_kind, &QComboBox::currentIndexChanged, this, &DatabaseDialog::updateFields);
    connect(m_table, &QComboBox::editTextChanged, this, &DatabaseDialog::updateFields);
    connect(m_usesTls, &QCheckBox::toggled, this, &DatabaseDialog::updateFields);
    connect(m_listTables, &QPushButton::clicked, this, &DatabaseDialog::tablesWanted);
    connect(m_browse, &QPushButton::clicked, this, [this] {
        chooseFiles(this, tr("Choose the authorities to trust"),
                    {tr("Certificates (*.pem *.crt *.cer)"), tr("All files (*)")},
                    [this](const QStringList& files) { m_certificate->setText(files.first()); });
    });
}

void DatabaseDialog::updateFields()
{
    const DatabaseAddress shown = address();
    m_port->setPlaceholderText(QString::number(defaultPort(shown.kind, shown.usesTls)));
    m_certificate->setEnabled(shown.usesTls);
    m_browse->setEnabled(shown.usesTls);
    m_listTables->setEnabled(!shown.host.isEmpty());
    m_connect->setEnabled(!shown.host.isEmpty() && !table().isEmpty());
}

DatabaseAddress DatabaseDialog::address() const
{
    const auto kind = ServerKind(m_kind->currentIndex());
    const bool usesTls = m_usesTls->isChecked();
    return {kind,
            m_host->text().trimmed(),
            m_port->text().isEmpty() ? defaultPort(kind, usesTls) : m_port->text().toInt(),
            m_user->text(),
            m_database->text(),
            usesTls,
            usesTls ? m_certificate->text() : QString(),
            m_timeout->value(),
            m_maxGroups->value()};
}

QString DatabaseDialog::password() const
{
    return m_password->text();
}

QString DatabaseDialog::table() const
{
    return m_table->currentText();
}

void DatabaseDialog::setTables(const QStringList& names)
{
    const QString typed = table();
    m_table->clear();
    m_table->addItems(names);
    m_table->setCurrentIndex(int(std::max<qsizetype>(names.indexOf(typed), 0)));
    m_table->setFocus();
    showRemark(tr("%Ln table(s) can be read.", nullptr, int(names.size())));
}

void DatabaseDialog::showRemark(const QString& text)
{
    showText(m_problem, {});
    showText(m_remark, text);
}

void DatabaseDialog::showProblem(const QString& message)
{
    showText(m_remark, {});
    showText(m_problem, message);
    resize(width(), std::max(height(), heightForWidth(width())));
}

} // namespace reptile
