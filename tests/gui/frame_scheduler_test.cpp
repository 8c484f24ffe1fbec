#include "support/suite.h"
#include "ui/viewport/frame_scheduler.h"

namespace facetry::test {

class FrameSchedulerTest : public QObject {
    Q_OBJECT

    using Cause = FrameScheduler::Cause;

    static FrameScheduler afterExactFrame(double milliseconds) {
        FrameScheduler schedule;
        draw(schedule, milliseconds);
        return schedule;
    }

    static void draw(FrameScheduler& schedule, double milliseconds) {
        schedule.begin();
        schedule.spend(milliseconds);
        schedule.finish(false);
    }

private slots:
    void draftsComeOnlyWhereExactFramesAreSlow() {
        for (const auto& [milliseconds, cause, draft] :
             {std::tuple(10, Cause::Motion, false), std::tuple(80, Cause::Edit, false),
              std::tuple(80, Cause::Motion, true), std::tuple(500, Cause::Edit, true)}) {
            FrameScheduler schedule = afterExactFrame(milliseconds);
            QVERIFY(schedule.settled());
            schedule.request(cause);
            QVERIFY(schedule.due() && schedule.draft() == draft);
        }
    }

    void theExactFrameFollowsAtRest() {
        FrameScheduler schedule = afterExactFrame(500);
        schedule.request(Cause::Motion);
        draw(schedule, 5);
        QVERIFY(!schedule.settled() && !schedule.rest(true, false) && !schedule.rest(false, true));
        QVERIFY(schedule.rest(false, false) && schedule.due() && !schedule.draft());
        draw(schedule, 500);
        QVERIFY(schedule.settled() && !schedule.rest(false, false));
    }

    void aChangeDuringAnExactFrameAsksForADraft() {
        FrameScheduler schedule;
        schedule.begin();
        schedule.spend(25);
        schedule.request(Cause::Edit);
        QVERIFY(schedule.draft());
    }

    void slowDraftsGetFewerPixelsDownToAHalf() {
        FrameScheduler schedule = afterExactFrame(500);
        for (const auto& [milliseconds, resolution] :
             {std::pair(60, 0.75), std::pair(60, 0.5), std::pair(60, 0.5), std::pair(15, 0.5), std::pair(2, 0.75)}) {
            schedule.request(Cause::Motion);
            draw(schedule, milliseconds);
            QCOMPARE(schedule.draftResolution(), resolution);
        }
    }
};

FACETRY_SUITE("frame_scheduler", FrameSchedulerTest)

} // namespace facetry::test

#include "frame_scheduler_test.moc"
