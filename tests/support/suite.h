#pragma once

#include "io/export/exporter.h"
#include "io/import/load.h"

#include <QTemporaryDir>
#include <QTest>

#include <functional>

namespace facetry::test {

/// Makes a test class available to runSuite() under the name of its file.
bool registerSuite(const char* name, std::function<QObject*()> make);
// NOLINTBEGIN(bugprone-macro-parentheses): the argument is a type.
#define FACETRY_SUITE(name, Class)                                                                                     \
    const bool Class##Registered = facetry::test::registerSuite(name, [] { return new Class; });
// NOLINTEND(bugprone-macro-parentheses)

/// Long enough for a busy machine. It passes only when a test fails.
constexpr int PatienceMilliseconds = 120'000;
#define EVENTUALLY(condition) QTRY_VERIFY_WITH_TIMEOUT(condition, facetry::test::PatienceMilliseconds)
#define EVENTUALLY_EQUAL(actual, expected)                                                                             \
    QTRY_COMPARE_WITH_TIMEOUT(actual, expected, facetry::test::PatienceMilliseconds)

/// For a test that needs Linux's processes, files or locales.
#define SKIP_UNLESS_LINUX()                                                                                            \
    if (QSysInfo::kernelType() != "linux")                                                                             \
    QSKIP("Only Linux can run this.")

/// Runs the class named by the first argument, with Qt Test's options after it.
int runSuite(const QStringList& arguments);

QString dataPath(const QString& relative);
inline QString readerSample(const QString& name) {
    return dataPath("misread/readers/" + name);
}
/// Empty when the third-party models are not available.
QString modelsPath();
/// The rows of a tab-separated file, without its header.
QList<QStringList> readTable(const QString& path);

/// A temporary folder for one test.
class Scratch {
public:
    QString path(const QString& name) const { return m_folder.filePath(name); }
    QString write(const QString& name, const QByteArray& bytes) const;
    QString write(const QString& name, const QImage& image) const;
    QStringList files() const;

private:
    QTemporaryDir m_folder;
};

Loaded open(const LoadRequest& request);
/// The step that one flag asks for, such as ("simplify", "100").
Step stepOf(const QString& flag, const QString& value);
void facetTriangles(Scene& scene, std::span<const Index> meshes);
inline Scene openScene(const QString& path) {
    return open({path}).project.scene;
}
/// The message of the Error that `action` throws, or an empty string.
QString errorOf(const std::function<void()>& action);

QImage solidImage(QRgb color, int side = 2);
/// In the format of the path's extension. Returns the path.
QString write(const Project& project, const QString& path, ExportOptions options = {});
/// As a document, which remembers `source` for a reload.
void save(const Project& project, const QString& path, const QString& source = {});

Box boundsOf(const Scene& scene);
size_t trianglesOf(const Scene& scene);
size_t polygonsOf(const Scene& scene);
double areaOf(const Mesh& mesh);

template <typename Vector>
bool isNear(const Vector& a, const std::type_identity_t<Vector>& b, double tolerance = 1e-5) {
    return glm::distance(a, b) <= tolerance;
}

inline bool spans(const Scene& scene, const glm::dvec3& least, const glm::dvec3& most) {
    return isNear(boundsOf(scene).min, least, 1e-4) && isNear(boundsOf(scene).max, most, 1e-4);
}

} // namespace facetry::test
