#pragma once

#include <QDir>
#include <QFileInfo>
#include <QSet>

#include <map>

namespace facetry {

/// Names the files that go beside an exported model. A file that is there already may belong to another model,
/// so a name is only given if it is free, or the file is the same, or Facetry wrote it for this very model.
class SideFiles {
public:
    /// None of the `inputs` is ever replaced.
    SideFiles(const QString& modelPath, QStringList inputs) : m_model(modelPath), m_inputs(std::move(inputs)) {}

    QString pathOf(const QString& name) const { return m_model.dir().filePath(name); }
    /// `bytes` is a PNG or JPEG file.
    QString textureName(const QString& stem, const QByteArray& bytes);
    /// `bytes` comes from signedLibrary().
    QString libraryName(const QByteArray& bytes);

private:
    /// The first of STEM, STEM_2 and so on that is free, or whose file's bytes `mayReplace` accepts.
    QString firstName(const QString& stem, const QString& extension,
                      const std::function<bool(const QString& name, const QByteArray& bytes)>& mayReplace);
    bool modelUsesLibrary(const QString& name) const;

    QFileInfo m_model;
    QStringList m_inputs;
    std::map<QString, int> m_firstNumber;
    QSet<QString> m_given; ///< In folded case.
};

/// An MTL file under a comment with its checksum, which tells Facetry's own from one that was edited since.
QByteArray signedLibrary(const QByteArray& text);

} // namespace facetry
