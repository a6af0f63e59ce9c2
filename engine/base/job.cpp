#include "engine/base/job.h"

namespace reptile
{

void Job::checkpoint() const
{
    if (isCancelled())
        throw Cancelled();
}

void Job::report(const QString& stage, double fraction) const
{
    checkpoint();
    if (m_onProgress)
        m_onProgress(stage, fraction);
}

} // namespace reptile
