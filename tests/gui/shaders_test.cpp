#include "render/gl/programs.h"
#include "support/suite.h"

#include <QDir>
#include <QProcess>
#include <QRegularExpression>

namespace facetry::test {

class ShadersTest : public QObject {
    Q_OBJECT

    /// The programs of each model of shading, and the others.
    static QList<ProgramKey> programs() {
        QList<ProgramKey> keys{{"surface.vert", "normal_lines.frag", "normal_lines.geom", "unlit"},
                               {"grid.vert", "grid.frag"},
                               {"grid.vert", "ground.frag"},
                               {"marks.vert", "marks.frag"}};
        for (const QString& file : QDir(":/shaders/modes").entryList()) {
            keys << ProgramKey{"surface.vert", "surface.frag", {}, file.section('.', 0, 0).toUtf8()};
        }
        for (const QString& file : QDir(":/shaders").entryList({"*.frag"})) {
            if (std::ranges::count(keys, file.toUtf8(), &ProgramKey::fragment) == 0) {
                keys << ProgramKey{"screen.vert", file.toUtf8()};
            }
        }
        return keys;
    }

    /// None of the names that the program tests, each alone, and all at once.
    static QByteArrayList variantsOf(const ProgramKey& key) {
        const QString text = key.source(key.vertex) + key.source(key.fragment);
        QByteArrayList names;
        for (const auto& match : QRegularExpression(R"((?:#ifn?def |defined\()(\w+))").globalMatch(text)) {
            if (const QByteArray name = match.captured(1).toUtf8() + "=0";
                !name.contains("_STAGE") && !names.contains(name)) {
                names << name;
            }
        }
        return QByteArrayList{{}, names.join(' ')} + names;
    }

private slots:
    void khronosAcceptsEveryVariant() {
        const Scratch scratch;
        QStringList files;
        for (ProgramKey key : programs()) {
            for (const QByteArray& variant : variantsOf(key)) {
                key.defines = (variant.isEmpty() ? "LIGHTS=0" : "LIGHTS=2 ") + variant + " UVS=1 MAPS=1";
                for (const QByteArray& stage : {key.vertex, key.fragment, key.geometry}) {
                    if (!stage.isEmpty()) {
                        files << scratch.write(QString("%1-%2-%3").arg(files.size()).arg(key.mode, stage),
                                               key.source(stage));
                    }
                }
            }
        }
        QProcess validator;
        validator.start("glslangValidator", files);
        QVERIFY(validator.waitForFinished(300'000) && files.size() > 500);
        const QStringList errors = QString(validator.readAllStandardOutput()).split('\n').filter("ERROR");
        QVERIFY2(validator.exitCode() == 0, qPrintable(errors.mid(0, 6).join('\n')));
    }
};

FACETRY_SUITE("shaders", ShadersTest)

} // namespace facetry::test

#include "shaders_test.moc"
