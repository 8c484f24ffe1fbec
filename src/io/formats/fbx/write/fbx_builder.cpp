#include "io/formats/fbx/write/fbx_builder.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <glm/gtc/type_ptr.hpp>
#include <glm/gtx/euler_angles.hpp>

namespace facetry {

FbxBuilder::Object FbxBuilder::add(const QByteArray& type, const QString& name, const QByteArray& family,
                                   const QByteArray& kind) {
    const FbxId id = 1'000'000 + static_cast<FbxId>(m_objects.size());
    const QByteArray fullName = name.toUtf8().replace('\0', ' ') + QByteArray("\0\1", 2) + family;
    return {id, m_objects.emplace_back(FbxRecord{type, {id, fullName, kind}, {}})};
}

void FbxBuilder::connect(FbxId child, FbxId parent, const QByteArray& property) {
    FbxRecord& record = m_connections.add("C", QByteArray(property.isEmpty() ? "OO" : "OP"), child, parent);
    if (!property.isEmpty()) {
        record.values.emplace_back(property);
    }
}

void FbxBuilder::moveInto(FbxRecord& root) {
    std::map<QByteArray, qint32> counts{{"GlobalSettings", 1}};
    for (const FbxRecord& object : m_objects) {
        ++counts[object.name];
    }
    FbxRecord& definitions = root.add("Definitions");
    definitions.add("Version", 100);
    definitions.add("Count", static_cast<qint32>(m_objects.size() + 1));
    for (const auto& [type, count] : counts) {
        definitions.add("ObjectType", type).add("Count", count);
    }
    std::ranges::move(m_objects, std::back_inserter(root.add("Objects").children));
    root.children.push_back(std::move(m_connections));
}

void FbxPropertyWriter::integer(const QByteArray& name, qint32 value, const QByteArray& type) {
    m_list.add("P", name, type, QByteArray(type == "int" ? "Integer" : ""), QByteArray(), value);
}

void FbxPropertyWriter::number(const QByteArray& name, double value, const QByteArray& flags) {
    const bool animatable = flags.contains('A');
    m_list.add("P", name, QByteArray(animatable ? "Number" : "double"), QByteArray(animatable ? "" : "Number"), flags,
               value);
}

void FbxPropertyWriter::vector(const QByteArray& name, const QByteArray& type, const glm::dvec3& value,
                               const QByteArray& flags) {
    m_list.add("P", name, type, QByteArray(), flags, value.x, value.y, value.z);
}

void FbxPropertyWriter::text(const QByteArray& name, const QByteArray& value, const QByteArray& flags) {
    m_list.add("P", name, QByteArray("KString"), QByteArray(), flags, value);
}

void FbxPropertyWriter::time(const QByteArray& name, double seconds) {
    m_list.add("P", name, QByteArray("KTime"), QByteArray("Time"), QByteArray(), fbxTicksOf(seconds));
}

void FbxPropertyWriter::userValues(const QJsonObject& values) {
    for (const QString& key : values.keys()) {
        const QByteArray name = key.toUtf8();
        const QJsonValue value = values[key];
        if (value.isDouble()) {
            number(name, value.toDouble(), "A+U");
        } else if (value.isBool()) {
            m_list.add("P", name, QByteArray("Bool"), QByteArray(), QByteArray("A+U"),
                       static_cast<qint32>(value.toBool()));
        } else if (value.toArray().size() == 3 && value[0].isDouble() && value[1].isDouble() && value[2].isDouble()) {
            vector(name, "Vector", {value[0].toDouble(), value[1].toDouble(), value[2].toDouble()}, "A+U");
        } else {
            const QByteArray json = QJsonDocument(QJsonArray{value}).toJson(QJsonDocument::Compact);
            text(name, value.isString() ? value.toString().toUtf8() : json.mid(1).chopped(1), "U");
        }
    }
}

qint64 fbxTicksOf(double seconds) {
    constexpr double Longest = 1e8;
    return std::llround(std::clamp(seconds, -Longest, Longest) * FbxTicksPerSecond);
}

FbxArray fbxArrayOf(const glm::dmat4& matrix) {
    return fbxArrayOf(std::vector<double>(glm::value_ptr(matrix), glm::value_ptr(matrix) + 16));
}

glm::dvec3 fbxAnglesOf(const glm::dquat& turn, const glm::dvec3& nearby) {
    const glm::dmat4 matrix = glm::mat4_cast(glm::normalize(turn));
    glm::dvec3 radians;
    // At a quarter turn about Y, X and Z turn about the same axis. Z then stays, and X takes the rest.
    const double level = std::hypot(matrix[0][0], matrix[0][1]);
    radians.z = level > 1e-7 ? std::atan2(matrix[0][1], matrix[0][0]) : glm::radians(nearby.z);
    radians.y = std::atan2(-matrix[0][2], level);
    const glm::dmat4 aboutX = glm::transpose(glm::eulerAngleZY(radians.z, radians.y)) * matrix;
    radians.x = std::atan2(aboutX[1][2], aboutX[1][1]);
    const glm::dvec3 one = glm::degrees(radians);
    const auto unwound = [&](const glm::dvec3& angles) {
        return angles + 360.0 * glm::round((nearby - angles) / 360.0);
    };
    const glm::dvec3 first = unwound(one);
    const glm::dvec3 second = unwound({one.x + 180, 180 - one.y, one.z + 180});
    return glm::distance(first, nearby) <= glm::distance(second, nearby) ? first : second;
}

} // namespace facetry
