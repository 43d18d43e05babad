// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

// Tokens for the testnet: a well-behaved one, and one for each way in which real tokens depart from
// ERC-20. Anyone may mint them, and use their owner's powers.

/// @dev Balances and allowances. The outward functions are left to each token, since they differ.
abstract contract Ledger {
    uint8 public immutable decimals;
    mapping(address => uint256) internal _balances;
    mapping(address => mapping(address => uint256)) public allowance;
    uint256 internal _supply;

    event Transfer(address indexed from, address indexed to, uint256 value);
    event Approval(address indexed owner, address indexed spender, uint256 value);

    constructor(uint8 decimals_) {
        decimals = decimals_;
    }

    function totalSupply() public view virtual returns (uint256) {
        return _supply;
    }

    function balanceOf(address owner) public view virtual returns (uint256) {
        return _balances[owner];
    }

    function _mint(address to, uint256 amount) internal {
        _supply += amount;
        _balances[to] += amount;
        emit Transfer(address(0), to, amount);
    }

    function _burn(address from, uint256 amount) internal {
        _debit(from, amount);
        _supply -= amount;
        emit Transfer(from, address(0), amount);
    }

    function _move(address from, address to, uint256 amount) internal virtual {
        _debit(from, amount);
        _balances[to] += amount;
        emit Transfer(from, to, amount);
    }

    function _debit(address from, uint256 amount) internal {
        require(_balances[from] >= amount, "transfer amount exceeds balance");
        _balances[from] -= amount;
    }

    function _approve(address spender, uint256 amount) internal {
        allowance[msg.sender][spender] = amount;
        emit Approval(msg.sender, spender, amount);
    }

    function _spendAllowance(address from, uint256 amount) internal {
        uint256 allowed = allowance[from][msg.sender];
        if (from == msg.sender || allowed == type(uint256).max) return;
        require(allowed >= amount, "transfer amount exceeds allowance");
        allowance[from][msg.sender] = allowed - amount;
    }
}

/// @dev The transfers of ERC-20, as specified.
abstract contract Transferable is Ledger {
    function approve(address spender, uint256 amount) external virtual returns (bool) {
        _approve(spender, amount);
        return true;
    }

    function transfer(address to, uint256 amount) external virtual returns (bool) {
        _move(msg.sender, to, amount);
        return true;
    }

    function transferFrom(address from, address to, uint256 amount) external virtual returns (bool) {
        _spendAllowance(from, amount);
        _move(from, to, amount);
        return true;
    }
}

/// @notice Has neither a name nor a symbol.
contract NamelessToken is Transferable {
    constructor(uint8 decimals_) Ledger(decimals_) {}

    function mint(address to, uint256 amount) external virtual {
        _mint(to, amount);
    }
}

/// @notice A well-behaved token.
contract Token is NamelessToken {
    string public symbol;

    constructor(string memory symbol_, uint8 decimals_) NamelessToken(decimals_) {
        symbol = symbol_;
    }

    function name() external view returns (string memory) {
        return symbol;
    }
}

/// @notice Like MKR, returns its symbol as bytes32.
contract Bytes32Token is NamelessToken {
    bytes32 public immutable symbol;

    constructor(string memory symbol_, uint8 decimals_) NamelessToken(decimals_) {
        symbol = bytes32(bytes(symbol_));
    }
}

/// @notice Like USDT, returns nothing from transfers, and changes an allowance only from or to zero.
contract NoReturnToken is Ledger {
    string public symbol;

    constructor(string memory symbol_, uint8 decimals_) Ledger(decimals_) {
        symbol = symbol_;
    }

    function mint(address to, uint256 amount) external {
        _mint(to, amount);
    }

    function approve(address spender, uint256 amount) external {
        require(amount == 0 || allowance[msg.sender][spender] == 0);
        _approve(spender, amount);
    }

    function transfer(address to, uint256 amount) external {
        _move(msg.sender, to, amount);
    }

    function transferFrom(address from, address to, uint256 amount) external {
        _spendAllowance(from, amount);
        _move(from, to, amount);
    }
}

/// @notice Burns a part of every transfer, 1% until it is set otherwise.
contract FeeToken is Token {
    uint256 public feeBasisPoints = 100;

    constructor(string memory symbol_, uint8 decimals_) Token(symbol_, decimals_) {}

    function setFee(uint256 basisPoints) external {
        feeBasisPoints = basisPoints;
    }

    function _move(address from, address to, uint256 amount) internal override {
        uint256 fee = amount * feeBasisPoints / 10_000;
        _burn(from, fee);
        super._move(from, to, amount - fee);
    }
}

/// @notice Like stETH, keeps shares and rounds down on the way in and out, so transfers arrive short.
contract RebasingToken is Token {
    /// @notice Tokens per share, times 1e18.
    uint256 public index = 1.137_482_910_563_728_193e18;

    constructor(string memory symbol_, uint8 decimals_) Token(symbol_, decimals_) {}

    function rebase(uint256 index_) external {
        index = index_;
    }

    function totalSupply() public view override returns (uint256) {
        return _supply * index / 1e18;
    }

    function balanceOf(address owner) public view override returns (uint256) {
        return _balances[owner] * index / 1e18;
    }

    function mint(address to, uint256 amount) external override {
        _mint(to, amount * 1e18 / index);
    }

    function _move(address from, address to, uint256 amount) internal override {
        uint256 shares = amount * 1e18 / index;
        _debit(from, shares);
        _balances[to] += shares;
        emit Transfer(from, to, amount);
    }
}

/// @notice Like USDC, can refuse transfers from and to chosen accounts.
contract BlocklistToken is Token {
    mapping(address => bool) public blocked;

    constructor(string memory symbol_, uint8 decimals_) Token(symbol_, decimals_) {}

    function setBlocked(address account, bool isBlocked) external {
        blocked[account] = isBlocked;
    }

    function _move(address from, address to, uint256 amount) internal override {
        require(!blocked[from] && !blocked[to], "account is blocked");
        super._move(from, to, amount);
    }
}

/// @notice Wraps ether one for one, with the interface of WETH9. It is minted only by deposit.
contract WrappedEther is Transferable {
    string public constant name = "Wrapped Ether";
    string public constant symbol = "WETH";

    event Deposit(address indexed to, uint256 value);
    event Withdrawal(address indexed from, uint256 value);

    constructor() Ledger(18) {}

    receive() external payable {
        deposit();
    }

    function totalSupply() public view override returns (uint256) {
        return address(this).balance;
    }

    // As in WETH9, wrapping and unwrapping log no Transfer.
    function deposit() public payable {
        _balances[msg.sender] += msg.value;
        emit Deposit(msg.sender, msg.value);
    }

    function withdraw(uint256 amount) external {
        _debit(msg.sender, amount);
        emit Withdrawal(msg.sender, amount);
        // WETH9 forwards only the 2,300 gas stipend.
        (bool sent,) = msg.sender.call{value: amount, gas: 0}("");
        require(sent, "ether refused");
    }
}
