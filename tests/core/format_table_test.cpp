#include "io/formats/format.h"
#include "io/support/files.h"
#include "support/suite.h"

namespace facetry::test {

class FormatTableTest : public QObject {
    Q_OBJECT

    static QString rowOf(const FormatWriter& writer) {
        const Capacity& holds = writer.holds;
        QStringList cells{writer.title};
        for (const bool held : {holds.surfaces, holds.polygons, holds.hierarchy, holds.rig, holds.metalRoughness,
                                holds.lines, holds.points}) {
            cells << (held ? "yes" : "no");
        }
        QStringList maps;
        for (const MapInfo& map : AllMaps) {
            if (holds.map(map)) {
                maps << QString(map.key).chopped(3);
            }
        }
        const QString some = maps.isEmpty() ? "none" : maps.join(", ");
        cells << QString::number(holds.uvSets) << (maps.size() == AllMaps.size() ? "all" : some);
        return "| " + cells.join(" | ") + " |";
    }

private slots:
    void theManualHasTheRowOfEachWriter() {
        const QStringList manual = QString::fromUtf8(readFile(dataPath("../../docs/formats.md"))).split('\n');
        for (const Format* format : exportFormats()) {
            QVERIFY2(manual.contains(rowOf(*format->writer)), qPrintable(rowOf(*format->writer)));
        }
    }
};

FACETRY_SUITE("format_table", FormatTableTest)

} // namespace facetry::test

#include "format_table_test.moc"
