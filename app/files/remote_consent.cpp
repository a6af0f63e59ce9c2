#include "app/files/remote_consent.h"

#include "widgets/common/dialogs.h"
#include "widgets/common/settings.h"

#include <QCheckBox>
#include <QPushButton>

namespace reptile
{
namespace
{

constexpr auto trustedRemotesSetting = "trustedRemotes";

QStringList trustedRemotes()
{
    return setting(trustedRemotesSetting).toStringList();
}

} // namespace

void RemoteConsent::ask(const QString& fileName, const std::vector<Remote>& remotes,
                        const std::function<void()>& agreed, const std::function<void()>& declined)
{
    const QStringList trusted = trustedRemotes();
    const auto remote = std::ranges::find_if(remotes, [&](const Remote& candidate) {
        return !m_allowed.contains(candidate.identity) && !trusted.contains(candidate.identity);
    });
    if (remote == remotes.end())
        return agreed();

    const QStringList paragraphs{
        tr("%1 reads from another place:").arg(fileName.simplified()), remote->description,
        tr("It may be sent your password. Connect only if you know it and trust whoever made the file.")};
    QMessageBox* box =
        questionBox(&m_window, tr("Connect to %1?").arg(remote->host), paragraphs.join("\n\n"));
    box->setIcon(QMessageBox::Warning);
    box->setCheckBox(new QCheckBox(tr("&Do not ask again for this address")));
    const QPushButton* yes = box->addButton(tr("Connect"), QMessageBox::AcceptRole);
    box->setDefaultButton(box->addButton(QMessageBox::Cancel));
    const auto goOn = [=, this] { ask(fileName, remotes, agreed, declined); };
    connect(box, &QDialog::finished, this, [=, this, identity = remote->identity] {
        if (box->clickedButton() != yes)
            return declined();
        m_allowed << identity;
        if (box->checkBox()->isChecked())
            setSetting(trustedRemotesSetting, trustedRemotes() << identity);
        // Queued, so that this question has closed before the next one opens.
        QMetaObject::invokeMethod(this, goOn, Qt::QueuedConnection);
    });
    openDialog(box);
}

bool RemoteConsent::hasAnswers() const
{
    return !m_allowed.isEmpty() || !trustedRemotes().isEmpty();
}

void RemoteConsent::forgetAnswers()
{
    m_allowed.clear();
    setSetting(trustedRemotesSetting, {});
}

} // namespace reptile
