#include "app/files/picture_controller.h"

#include "app/files/save_controller.h"
#include "engine/project/atomic_file.h"
#include "widgets/charts/chart.h"
#include "widgets/common/dialogs.h"

#include <QBuffer>
#include <QClipboard>
#include <QDir>
#include <QGuiApplication>
#include <QMenu>

namespace reptile
{

PictureController::PictureController(const WindowParts& parts, const SaveController& saving)
    : Controller(parts), m_saving(saving)
{
    on(m_actions.copyChart, [this] {
        if (const QImage picture = takePicture(); !picture.isNull()) {
            QGuiApplication::clipboard()->setImage(picture);
            emit remarked(tr("The chart is on the clipboard."));
        }
    });
    on(m_actions.saveChart, &PictureController::save);
    // A chart passes on a right click that hits no group.
    m_page.setContextMenuPolicy(Qt::CustomContextMenu);
    connect(&m_page, &QWidget::customContextMenuRequested, this, &PictureController::showMenu);
}

QImage PictureController::takePicture()
{
    QList<Chart*> charts = m_page.findChildren<Chart*>();
    std::ranges::sort(charts, std::greater(), [this](const Chart* chart) {
        return std::pair(chart == m_window.focusWidget(), chart->width() * chart->height());
    });
    for (Chart* chart : charts) {
        if (QImage picture = chart->isVisible() ? chart->picture() : QImage(); !picture.isNull())
            return picture;
    }
    emit remarked(tr("No chart is in view."));
    return {};
}

void PictureController::save()
{
    const QImage picture = takePicture();
    if (picture.isNull())
        return;
    chooseSavePath(
        &m_window, tr("Save the chart"), {tr("Picture (%1)").arg("*.png")},
        m_saving.suggestedPath() + "-chart", [this, picture](const QString& path, bool replaces) {
            const WriteGuard guard =
                replaces ? WriteGuard(analysis()) : WriteGuard(analysis()).replacingNothing();
            const auto write = [picture, path, guard](Session&, const Job&) {
                QBuffer encoded;
                picture.save(&encoded, "PNG");
                writeFileAtomically(path, encoded.data(), guard);
                return QDir::toNativeSeparators(path);
            };
            m_worker.run(
                this, tr("Save the chart"), write,
                [this](const QString& written) { emit remarked(tr("The chart is in %1").arg(written)); },
                problemReporter());
        });
}

void PictureController::showMenu(const QPoint& position)
{
    auto* chart = qobject_cast<Chart*>(m_page.childAt(position));
    if (!chart)
        return;
    chart->setFocus();
    auto* menu = new QMenu(&m_window);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->addActions({m_actions.copyChart, m_actions.saveChart});
    menu->popup(m_page.mapToGlobal(position));
}

} // namespace reptile
