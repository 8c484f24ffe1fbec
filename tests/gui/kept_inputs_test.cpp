#include "gui/user.h"
#include "io/support/files.h"

#include <QDirIterator>
#include <QFileDialog>
#include <QPushButton>

namespace facetry::test {

/// No command or dialog writes over a file that it reads, or that its document depends on.
class KeptInputsTest : public QObject {
    Q_OBJECT

    /// In the pack, the texture of b is named after a, and both have a document in another folder.
    static void writeFiles(const Scratch& scratch) {
        for (const auto& [model, texture] : {std::pair<QString, QByteArray>("a", "f0.png"), {"b", "a.png"}}) {
            scratch.write("pack/" + texture, solidImage(0xffff0000));
            scratch.write("pack/" + model + ".mtl", "newmtl m\nmap_Kd " + texture);
            const Loaded loaded = open({scratch.write(
                "pack/" + model + ".obj",
                "mtllib " + model.toUtf8() + ".mtl\nv 0 0 0\nv 1 0 0\nv 0 1 0\nvt 0 0\nusemtl m\nf 1/1 2/1 3/1\n")});
            save(loaded.project, scratch.write("work/" + model + ".facetry", QByteArray()), loaded.source);
        }
        write(open({"shape:sphere"}).project, scratch.write("proxy/b.glb", QByteArray()));
        QFile::link(scratch.path("pack/a.png"), scratch.path("link.png"));
    }

    static QMap<QString, QByteArray> everythingIn(const Scratch& scratch) {
        QMap<QString, QByteArray> contents;
        for (QDirIterator files(scratch.path({}), QDir::Files | QDir::Hidden, QDirIterator::Subdirectories);
             files.hasNext();) {
            const QString path = files.next();
            contents[path] = readFile(path);
        }
        return contents;
    }

    static bool isRefused(User& user) {
        const bool said = user.dialog<QMessageBox>().text().contains("depends on");
        user.answer(QMessageBox::Ok);
        return said;
    }

private slots:
    void aCommandRefusesBeforeItWrites_data() {
        QTest::addColumn<QString>("named");
        QTest::newRow("render @pack/b.obj -o @pack/a.png") << "a.png";
        QTest::newRow("render @pack/b.obj -o @link.png") << "link.png";
        QTest::newRow("render @work/b.facetry -o @pack/a.png") << "a.png";
        QTest::newRow("render @pack/a.obj --frames 2 -o @pack/f%d.png") << "f0.png";
        QTest::newRow("render @pack -o @pack/{name}.png") << "a.png";
        QTest::newRow("render shape:cube --set material.diffuseMap=@pack/a.png -o @pack/a.png") << "a.png";
        QTest::newRow("render shape:terrain,heightmap=@pack/a.png -o @pack/a.png") << "a.png";
        QTest::newRow("convert @work/a.facetry -o @pack/a.obj") << "a.obj";
        QTest::newRow("convert @work -o @pack/{name}.obj") << "a.obj";
        QTest::newRow("convert @pack/a.obj --paint transfer,from=@proxy/b.glb -o @proxy/b.glb") << "b.glb";
        QTest::newRow("convert @pack --paint transfer,from=@proxy/b.glb -o @proxy/{name}.glb") << "b.glb";
        QTest::newRow("convert @pack/a.obj --paint-from @work/b.facetry -o @work/b.facetry") << "b.facetry";
    }

    void aCommandRefusesBeforeItWrites() {
        QFETCH(const QString, named);
        const Scratch scratch;
        writeFiles(scratch);
        const auto before = everythingIn(scratch);
        const Run run =
            runFacetry(QString(QTest::currentDataTag()).split(' ').replaceInStrings("@", scratch.path({}) + '/'));
        QVERIFY2(run.status == 2 && run.errors.contains("depends on") && run.errors.contains(named),
                 qPrintable(run.errors));
        QVERIFY(everythingIn(scratch) == before);
    }

    void whatTheWorkerReadsCounts() {
        const Scratch scratch;
        const QString mesh = scratch.write("part.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n");
        const QString scene = scratch.write("scene.lws", "LWSC\n3\nLoadObjectLayer 1 part.obj\n");
        QVERIFY(isAmong(mesh, open({scene}).inputs));
    }

    void aLibraryThatTheInputReadsKeepsItsName() {
        const Scratch scratch;
        QVERIFY(QFile::copy(write(open({"shape:cube"}).project, scratch.path("out.obj")), scratch.path("copy.obj")));
        const QByteArray library = readFile(scratch.path("out.mtl"));
        QCOMPARE(runFacetry({"convert", scratch.path("copy.obj"), "--set", "material.color=#ff0000", "-o",
                             scratch.path("out.obj")})
                     .status,
                 0);
        QCOMPARE(readFile(scratch.path("out.mtl")), library);
        QVERIFY(openScene(scratch.path("out.obj")).materials.at(0).color == rgb(0xff0000));
    }

    void theWindowRefusesToo() {
        const Scratch scratch;
        writeFiles(scratch);
        const auto before = everythingIn(scratch);
        User user({scratch.path("work/b.facetry")});
        user.trigger("actionSaveImage");
        user.dialog<QDialog>().accept();
        user.dialog<QFileDialog>().setOption(QFileDialog::DontConfirmOverwrite);
        user.pickFile(scratch.path("pack/a.png"));
        QVERIFY(isRefused(user));

        user.trigger("actionImport");
        user.pickFile(scratch.path("proxy/b.glb"));
        user.settle();
        user.exportTo(scratch.path("proxy/b.glb"));
        QVERIFY(isRefused(user));
        QVERIFY(everythingIn(scratch) == before);
    }

    void aDocumentThatAnotherWindowSavedIsNotReplacedInSilence() {
        const Scratch scratch;
        const QString path = scratch.path("a.facetry");
        save(open({"shape:cube"}).project, path);
        User user({path});
        const auto saveAndWait = [&] {
            user.trigger("actionSave");
            user.settle();
        };
        saveAndWait();
        saveAndWait();
        QVERIFY(QApplication::activeModalWidget() == nullptr);

        save(open({"shape:sphere"}).project, path);
        saveAndWait();
        user.answer(QMessageBox::Cancel);
        user.settle();
        QVERIFY(trianglesOf(openScene(path)) > 12);

        saveAndWait();
        const QMessageBox& question = user.dialog<QMessageBox>();
        for (QAbstractButton* button : question.buttons()) {
            if (question.buttonRole(button) == QMessageBox::DestructiveRole) {
                button->click();
            }
        }
        user.settle();
        QCOMPARE(trianglesOf(openScene(path)), 12U);
    }
};

FACETRY_SUITE("kept_inputs", KeptInputsTest)

} // namespace facetry::test

#include "kept_inputs_test.moc"
