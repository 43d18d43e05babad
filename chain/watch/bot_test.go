package watch

import (
	"bufio"
	"encoding/hex"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/crypto"
)

func TestTheExampleBotRebalances(t *testing.T) {
	r := newRig(t)
	program := filepath.Join(t.TempDir(), "bot")
	if output, err := exec.Command("go", "build", "-o", program, "../../examples/bot").CombinedOutput(); err != nil {
		t.Fatalf("%v: %s", err, output)
	}
	bot := exec.Command(program)
	bot.Env = append(os.Environ(), "ETH_RPC_URL="+r.WebSocketURL(), "PLANNER_JOURNAL="+t.TempDir(),
		"PLANNER_PRIVATE_KEY="+hex.EncodeToString(crypto.FromECDSA(r.User.Key)))
	bot.Stderr = os.Stderr
	stdout, err := bot.StdoutPipe()
	r.Check(err)
	r.Check(bot.Start())
	defer time.AfterFunc(time.Minute, func() { _ = bot.Process.Kill() }).Stop()
	for lines := bufio.NewScanner(stdout); lines.Scan(); {
		if strings.HasPrefix(lines.Text(), `{"event":"trade"`) {
			r.Check(bot.Process.Signal(os.Interrupt))
		}
	}
	r.Check(bot.Wait())
	// The wallet starts with a million dollars of each, so 40% is 200,000 USDC less.
	if spent := r.usdcSpent(); spent < 150_000 || spent > 210_000 {
		t.Errorf("the bot spent %v USDC", spent)
	}
}
