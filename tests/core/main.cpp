#include "io/support/worker.h"
#include "support/suite.h"

int main(int argc, char** argv) {
    facetry::runWorkerIfAsked(argc, argv);
    const QCoreApplication application(argc, argv);
    return facetry::test::runSuite(QCoreApplication::arguments());
}
