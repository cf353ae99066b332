package io.pilotlight.chip.support.internal;

import io.pilotlight.api.boardtest.BoardTester;
import io.pilotlight.chip.support.internal.boardtest.HostBoardTester;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;

/** The {@link BoardTester} service. Each bundle has its own, so that its tests end when it stops. */
@Component(service = BoardTester.class, scope = ServiceScope.BUNDLE)
public final class BoardTesterComponent extends HostBoardTester {

    @Activate
    public BoardTesterComponent(@Reference ChipHostComponent host) {
        super(host.core(), System::nanoTime);
    }

    @Deactivate
    void deactivate() {
        close();
    }
}
