#pragma once

#include <QLineEdit>
#include <QToolButton>

namespace facetry {

/// A path to type, with a button that asks for a file dialog.
class PathField : public QWidget {
    Q_OBJECT

public:
    explicit PathField(QWidget* parent);

    /// Absolute. One that was typed without a folder lies where the last that was set does.
    QString path() const;
    void setPath(const QString& path);

signals:
    void edited();
    void browsing();

protected:
    void showEvent(QShowEvent* event) override;

private:
    QLineEdit* m_text;
    QString m_folder;
};

} // namespace facetry
