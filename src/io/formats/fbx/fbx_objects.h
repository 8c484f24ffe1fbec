#pragma once

#include "io/formats/fbx/records/fbx_record.h"

#include <QHash>
#include <QJsonObject>
#include <glm/glm.hpp>

#include <deque>
#include <map>

namespace facetry {

/// The named values of an object, over the defaults that the file gives its kind.
class FbxProperties {
public:
    FbxProperties() = default;
    FbxProperties(const FbxRecord& owner, const FbxProperties* defaults);

    bool hasOwn(const QByteArray& name) const { return m_own.contains(name); }
    QByteArrayList ownNames() const { return m_own.keys(); }
    double number(const QByteArray& name, double usual = 0) const;
    glm::dvec3 vector(const QByteArray& name, const glm::dvec3& usual = glm::dvec3(0)) const;
    QByteArray text(const QByteArray& name) const;
    /// Those that the artist added.
    QJsonObject userValues() const;

private:
    const FbxRecord* find(const QByteArray& name) const;
    /// After the name, the types and the flags.
    size_t firstValue() const { return m_version6 ? 3 : 4; }

    QHash<QByteArray, const FbxRecord*> m_own;
    const FbxProperties* m_defaults = nullptr;
    bool m_version6 = false;
};

struct FbxObject {
    struct Link {
        const FbxObject* object;
        QByteArray property; ///< Of the parent.
    };

    const FbxRecord* record = nullptr;
    QString name;
    QByteArray kind; ///< Such as Mesh or Skin, within the record's name.
    FbxProperties properties;
    std::vector<Link> children;
    std::vector<Link> parents;

    bool is(QByteArrayView type) const { return record->name == type; }
    /// In the file's order. An empty `ownKind` is any.
    std::vector<const FbxObject*> childrenOf(QByteArrayView type, QByteArrayView ownKind = {}) const;
    /// Null if there is none.
    const FbxObject* childOf(QByteArrayView type, QByteArrayView ownKind = {}) const;
};

/// The objects of a file, and how they are connected.
class FbxObjects {
public:
    explicit FbxObjects(const FbxFile& file);
    Q_DISABLE_COPY_MOVE(FbxObjects)
    ~FbxObjects() = default;

    const FbxFile& file() const { return m_file; }
    const std::deque<FbxObject>& all() const { return m_objects; }
    /// Its children are the top nodes.
    const FbxObject& root() const { return m_root; }
    const FbxProperties& settings() const { return m_settings; }
    bool writtenBy(QByteArrayView program) const;

private:
    /// Version 7 numbers its objects, and version 6 names them.
    static QByteArray keyAt(const FbxRecord& record, size_t at);
    void addObject(const FbxRecord& record);
    void connect(const FbxRecord& connection);

    const FbxFile& m_file;
    std::map<QByteArray, FbxProperties> m_defaults;
    std::deque<FbxObject> m_objects;
    QHash<QByteArray, FbxObject*> m_byKey;
    FbxObject m_root;
    FbxProperties m_settings;
};

} // namespace facetry
