#pragma once

#include "io/formats/fbx/records/fbx_record.h"

#include <QJsonObject>
#include <glm/glm.hpp>
#include <glm/gtc/quaternion.hpp>

#include <deque>
#include <map>

namespace facetry {

using FbxId = qint64;

/// Collects the objects and connections of a file that is being written.
class FbxBuilder {
public:
    static constexpr FbxId Root = 0;

    struct Object {
        FbxId id;
        FbxRecord& record; ///< Stays valid.
    };

    /// `family` is the class that goes with the name, such as SubDeformer in a Deformer.
    Object add(const QByteArray& type, const QString& name, const QByteArray& family, const QByteArray& kind);
    void connect(FbxId child, FbxId parent, const QByteArray& property = {});
    /// Moves the objects into the definitions, objects and connections of a file.
    void moveInto(FbxRecord& root);

private:
    std::deque<FbxRecord> m_objects;
    FbxRecord m_connections{"Connections"};
};

/// Adds to the Properties70 of a record.
class FbxPropertyWriter {
public:
    explicit FbxPropertyWriter(FbxRecord& owner) : m_list(owner.add("Properties70")) {}

    void integer(const QByteArray& name, qint32 value, const QByteArray& type = "int");
    void number(const QByteArray& name, double value, const QByteArray& flags = "A");
    void vector(const QByteArray& name, const QByteArray& type, const glm::dvec3& value, const QByteArray& flags = "A");
    void text(const QByteArray& name, const QByteArray& value, const QByteArray& flags = {});
    void time(const QByteArray& name, double seconds);
    /// It must come before its members, which are named "group|member".
    void group(const QByteArray& name) { m_list.add("P", name, QByteArray("Compound"), QByteArray(), QByteArray()); }
    template <typename... Values> void typed(const QByteArray& name, const QByteArray& type, Values... values) {
        m_list.add("P", name, type, QByteArray(), QByteArray("A"), values...);
    }
    /// Values that FBX has no type for are written as JSON text.
    void userValues(const QJsonObject& values);

private:
    FbxRecord& m_list; ///< Valid until the owner gets another child.
};

qint64 fbxTicksOf(double seconds);
FbxArray fbxArrayOf(const glm::dmat4& matrix);

/// X, Y and Z angles in degrees: of all that give the turn, those nearest to `nearby`.
glm::dvec3 fbxAnglesOf(const glm::dquat& turn, const glm::dvec3& nearby = glm::dvec3(0));

} // namespace facetry
