#pragma once

#include <QByteArray>
#include <QList>
#include <QString>

namespace facetry::test {

struct BrokenFile {
    QString name;
    QByteArray bytes;
    QString cause; ///< Words that the error must have.
};

QList<BrokenFile> brokenFiles();

} // namespace facetry::test
