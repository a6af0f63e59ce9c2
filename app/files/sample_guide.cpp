#include "app/files/sample_guide.h"

#include "app/controllers/auxiliary_controller.h"
#include "app/files/open_controller.h"
#include "app/files/save_controller.h"
#include "engine/project/write_guard.h"
#include "widgets/common/groups.h"

#include <QStandardPaths>

namespace reptile
{
namespace
{

/// The user may have edited the sample to try things out. A fresh one then goes into the next free folder.
Sample writeFreshSample(const QString& folder)
{
    for (int number = 1;; ++number) {
        try {
            return writeSample(number == 1 ? folder : folder + u'-' + QString::number(number));
        } catch (const WouldOverwrite&) {
            continue;
        }
    }
}

} // namespace

SampleGuide::SampleGuide(const WindowParts& parts, SaveController& saving, OpenController& opening,
                         AuxiliaryController& auxiliaries)
    : Controller(parts), m_opening(opening), m_auxiliaries(auxiliaries)
{
    on(m_actions.openSample, [this, &saving] { saving.confirmDiscard([this] { open(); }); });
    connect(&m_document, &Document::replaced, this, [this] { m_sample.reset(); });
    connect(&m_notices, &NoticeArea::closed, this, [this](const QString& topic) {
        if (topic == "sample")
            m_sample.reset();
    });
}

void SampleGuide::open()
{
    const QString folder = QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/sample";
    // The worker fills it in before `then` is called.
    const auto sample = std::make_shared<Sample>();
    OpenController::Request request{
        tr("the sample"), [sample, folder] { return (*sample = writeFreshSample(folder)).analysis; }};
    request.then = [this, sample] {
        m_sample = sample;
        refresh();
    };
    m_opening.load(request);
}

void SampleGuide::refresh()
{
    const Complaint* complaint = m_workspace.complaint();
    if (!m_sample)
        return m_notices.withdraw("sample");
    if (!complaint) {
        m_notices.post(
            "sample", Tone::Accent, m_sample->description,
            {{tr("Find out why"), [this] { m_workspace.setTrail(tr("Complain"), {m_sample->complaint}); }}});
    } else if (analysis().auxiliaries.empty() && sameGroup(complaint->where, m_sample->complaint.where)) {
        m_notices.post(
            "sample", Tone::Accent,
            tr("%1 and %2 both report little drought. Did it rain there? The sample comes with a rainfall table.")
                .arg(m_sample->innocentVillage, m_sample->wrongVillage),
            {{tr("Add the rainfall"), [this] { m_auxiliaries.add({m_sample->rainfall.file}); }}});
    } else {
        m_notices.withdraw("sample");
    }
}

} // namespace reptile
