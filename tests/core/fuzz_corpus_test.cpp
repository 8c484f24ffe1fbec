#include "fuzz/readers.h"
#include "io/support/files.h"
#include "support/suite.h"

#include <QDirIterator>

namespace facetry::test {

class FuzzCorpusTest : public QObject {
    Q_OBJECT

private slots:
    void eachInputIsReadOrRefused_data() {
        QTest::addColumn<int>("row");
        QTest::addColumn<QStringList>("patterns");
        const QList<QStringList> corpus = readTable(dataPath("fuzz/corpus.tsv"));
        QCOMPARE(corpus.size(), std::ssize(fuzzedReaders()));
        for (int row = 0; row < corpus.size(); ++row) {
            QCOMPARE(corpus[row][0], fuzzedReaders()[row].name);
            QTest::newRow(fuzzedReaders()[row].name) << row << corpus[row][1].split(' ');
        }
    }
    void eachInputIsReadOrRefused() {
        QFETCH(int, row);
        QFETCH(QStringList, patterns);
        int accepted = 0;
        for (QDirIterator files(dataPath(""), patterns, QDir::Files, QDirIterator::Subdirectories); files.hasNext();) {
            const QByteArray bytes = readFile(files.next());
            accepted += errorOf([&] { fuzzedReaders()[row].read(bytes); }).isEmpty() ? 1 : 0;
        }
        QVERIFY2(accepted > 0, "The fuzzer needs an input that gets to the end of the reader.");
    }
};

FACETRY_SUITE("fuzz_corpus", FuzzCorpusTest)

} // namespace facetry::test

#include "fuzz_corpus_test.moc"
