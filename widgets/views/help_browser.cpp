#include "widgets/views/help_browser.h"

#include "widgets/common/buttons.h"

#include <QBoxLayout>
#include <QTextBlock>
#include <QTextBrowser>

namespace reptile
{
namespace
{

constexpr int helpPictureWidth = 860;

class ManualPage : public QTextBrowser
{
public:
    QVariant loadResource(int type, const QUrl& name) override
    {
        const QVariant resource = QTextBrowser::loadResource(type, name);
        if (type != QTextDocument::ImageResource)
            return resource;
        const double ratio = devicePixelRatioF();
        QImage image = QImage::fromData(resource.toByteArray());
        if (image.width() > helpPictureWidth) {
            image = image.scaledToWidth(int(helpPictureWidth * ratio), Qt::SmoothTransformation);
            image.setDevicePixelRatio(ratio);
        }
        return image;
    }

    /// Qt sets Markdown with no room above its headings.
    void loosenHeadings()
    {
        for (QTextBlock block = document()->begin().next(); block.isValid(); block = block.next()) {
            QTextBlockFormat format = block.blockFormat();
            if (format.headingLevel() == 0)
                continue;
            format.setTopMargin(20);
            format.setBottomMargin(6);
            QTextCursor(block).setBlockFormat(format);
        }
    }
};

} // namespace

HelpBrowser::HelpBrowser(const QString& page, QWidget* parent) : QDialog(parent)
{
    setWindowTitle(tr("Help"));
    auto* text = new ManualPage;
    text->setAccessibleName(windowTitle());
    text->setOpenExternalLinks(true);
    text->document()->setDocumentMargin(20);
    connect(text, &QTextBrowser::sourceChanged, this, [text] { text->loosenHeadings(); });
    text->setSource(QUrl("qrc:/docs/" + page));

    QToolButton* back = iconButton("back", tr("Previous page"));
    back->setEnabled(false);
    connect(text, &QTextBrowser::backwardAvailable, back, &QWidget::setEnabled);
    connect(back, &QToolButton::clicked, text, &QTextBrowser::backward);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(4, 4, 4, 4);
    column->addWidget(back);
    column->addWidget(text);
    resize(helpPictureWidth + 80, 660);
}

} // namespace reptile
